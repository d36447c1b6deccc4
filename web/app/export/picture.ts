/** A figure on the page as a picture that stands alone, with its title, legend and credit. */

export interface Caption {
  title: string;
  subtitle?: string | undefined;
  credit: string;
}

const NAMESPACE = 'http://www.w3.org/2000/svg';
const MARGIN = 20;
const NARROWEST = 420;
const FONT = '"Source Sans 3", "Helvetica Neue", Arial, sans-serif';

function element(name: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const made = document.createElementNS(NAMESPACE, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}

function widthOf(text: string, size: number, weight = 400): number {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return text.length * size * 0.55;
  context.font = `${weight} ${size}px ${FONT}`;
  return context.measureText(text).width;
}

function wrap(text: string, width: number, size: number, weight: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, size, weight) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Outside the page there is no style sheet, so colours that it supplies are written out. */
function withColours(chart: SVGSVGElement): SVGSVGElement {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  [chart, ...chart.querySelectorAll('*')].forEach((original, index) => {
    for (const name of ['fill', 'stroke'])
      if (/var\(|currentColor/.test(original.getAttribute(name) ?? ''))
        copies[index]?.setAttribute(name, getComputedStyle(original).getPropertyValue(name));
  });
  copy.setAttribute('font-family', FONT);
  copy.setAttribute('font-size', getComputedStyle(chart).fontSize);
  return copy;
}

export function figureToSvg(figure: HTMLElement, { title, subtitle, credit }: Caption): SVGElement {
  const frame = figure.getBoundingClientRect();
  const charts = [...figure.querySelectorAll<SVGSVGElement>('.plot > svg')];
  const width = Math.max(NARROWEST, frame.width);
  const ink = getComputedStyle(figure).color;
  const parts: SVGElement[] = [];
  let y = MARGIN;
  const paragraph = (text: string, size: number, weight = 400) => {
    for (const line of wrap(text, width, size, weight)) {
      y += size * 1.35;
      parts.push(
        element('text', { x: MARGIN, y: y - size * 0.3, 'font-size': size, 'font-weight': weight }, line),
      );
    }
  };

  paragraph(title, 19, 600);
  if (subtitle) paragraph(subtitle, 14);
  let x = Infinity;
  for (const swatch of figure.querySelectorAll('.legend .swatch')) {
    const label = swatch.parentElement?.textContent ?? '';
    const length = 36 + widthOf(label, 13);
    if (x + length > width) [x, y] = [0, y + 22];
    const stroke = getComputedStyle(swatch).color;
    parts.push(
      element('path', { d: `M${MARGIN + x} ${y - 8}h16`, stroke, 'stroke-width': 10 }),
      element('text', { x: MARGIN + x + 21, y: y - 4, 'font-size': 13 }, label),
    );
    x += length;
  }
  const top = Math.min(...charts.map((chart) => chart.getBoundingClientRect().top));
  const start = y + 8;
  for (const chart of charts) {
    const box = chart.getBoundingClientRect();
    const copy = withColours(chart);
    copy.setAttribute('x', String(MARGIN + box.left - frame.left));
    copy.setAttribute('y', String(start + box.top - top));
    parts.push(copy);
    y = Math.max(y, start + box.bottom - top + 6);
  }
  paragraph(credit, 12);

  const size = { width: Math.ceil(width + 2 * MARGIN), height: Math.ceil(y + MARGIN) };
  const picture = element('svg', {
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    'font-family': FONT,
    fill: ink,
  });
  picture.append(
    element('title', {}, title),
    element('rect', { ...size, fill: getComputedStyle(document.body).backgroundColor }),
    ...parts,
  );
  return picture;
}

export function svgBlob(picture: SVGElement): Blob {
  // XML cannot hold control characters, which a label from a file might.
  return new Blob([new XMLSerializer().serializeToString(picture).replace(/[^\P{Cc}\n]/gu, ' ')], {
    type: 'image/svg+xml',
  });
}

/** At twice the size on the screen, for slides and print. */
export async function pngBlob(picture: SVGElement): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svgBlob(picture)) });
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

/** Notices that say the same of several fractions become one, which lists them. */
export function groupNotices(notices: readonly string[]): string[] {
  const places = new Map<string, string[]>();
  for (const notice of notices) {
    const [, place, message = notice] = /^Fraction (\S+(?: \(\w+\))?): (.+)$/.exec(notice) ?? [];
    places.set(message, [...(places.get(message) ?? []), ...(place ? [place] : [])]);
  }
  return [...places].map(([message, list]) => {
    if (list.length < 2) return list.length === 0 ? message : `Fraction ${list[0]}: ${message}`;
    const ids = [...new Set(list.map((place) => place.replace(/ .*/, '')))];
    return `Fraction${ids.length > 1 ? 's' : ''} ${ids.join(', ')}: ${message}`;
  });
}

// A classic script, so that a browser which cannot run the page still runs this. It tries the newest feature
// that the page needs in each of them: subgrid (Chrome), :has() (Firefox) and toSorted with SIMD (Safari).
(() => {
  const SIMD = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];
  let isNew = false;
  try {
    isNew =
      CSS.supports('grid-template-rows', 'subgrid') &&
      CSS.supports('selector(:has(a))') &&
      'toSorted' in [] &&
      WebAssembly.validate(new Uint8Array(SIMD));
  } finally {
    const notice = document.getElementById('old-browser');
    if (notice) notice.hidden = isNew;
  }
})();

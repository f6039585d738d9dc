const editor = acquireVsCodeApi();

document.addEventListener('click', ({ target }) => {
  const { place, tab } = target.closest('button')?.dataset ?? {};
  if (place !== undefined) {
    editor.postMessage(Number(place));
  } else if (tab !== undefined) {
    select(Number(tab));
  }
});

function select(index) {
  document.querySelectorAll('nav button').forEach((tab, i) => tab.setAttribute('aria-pressed', i === index));
  document.querySelectorAll('main').forEach((picture, i) => (picture.hidden = i !== index));
}

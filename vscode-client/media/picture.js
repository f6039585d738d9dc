// Shows the markup that the extension sends, and works its trees by mouse and keyboard.
const editor = acquireVsCodeApi();
const ITEM = '[role=treeitem]';
const one = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];

/** What the user has folded or unfolded, and the row that the Tab key leads to, by their keys. */
const chosen = new Map();
let current;

window.addEventListener('message', ({ data: { heading, body, fresh, stale } }) => {
  one('#stale').hidden = !stale;
  one('#stale').textContent = stale ?? '';
  if (heading === undefined) {
    return;
  }
  if (fresh) {
    chosen.clear();
    current = undefined;
    one('#filter').value = '';
  }
  const focused = document.hasFocus() ? document.activeElement : document.body;
  one('header').innerHTML = heading;
  one('main').innerHTML = body;
  all('[aria-expanded]').forEach((item) => (item.dataset.open = item.ariaExpanded));
  arrange();
  if (!focused.isConnected) {
    (focused.id ? document.getElementById(focused.id) : one(`${ITEM}[tabindex="0"]`))?.focus();
  }
  if (fresh) {
    one('.here')?.scrollIntoView({ block: 'nearest' });
  }
});

/** Applies the filter and the folds. While there is a filter, what matches is unfolded. */
function arrange() {
  const text = one('#filter').value.trim().toLowerCase();
  const usersOnly = one('#users').checked;
  const filtering = text !== '' || usersOnly;
  const leading = new Set();
  for (const item of all(ITEM).reverse()) {
    const matches =
      item.dataset.name.toLowerCase().includes(text) && (!usersOnly || item.classList.contains('user'));
    item.hidden = !matches && !leading.has(item);
    item.classList.toggle('passing', !matches);
    if (!item.hidden) {
      leading.add(parentOf(item));
    }
    if (item.ariaExpanded !== null) {
      item.ariaExpanded = chosen.get(item.dataset.key) ?? (filtering ? leading.has(item) : item.dataset.open);
    }
  }
  all('section').forEach((each) => (each.hidden = filtering && !each.querySelector(`${ITEM}:not([hidden])`)));
  const rows = visibleRows();
  one('#nothing').hidden = !filtering || rows.length > 0;
  makeCurrent(rows.find((row) => row.dataset.key === current) ?? rows[0]);
}

function parentOf(item) {
  return item.parentElement.closest(ITEM);
}

function visibleRows() {
  return all(ITEM).filter((item) => item.offsetParent !== null);
}

function makeCurrent(item) {
  one(`${ITEM}[tabindex="0"]`)?.setAttribute('tabindex', -1);
  item?.setAttribute('tabindex', 0);
  current = item?.dataset.key;
}

function moveTo(item) {
  if (item) {
    makeCurrent(item);
    item.focus({ preventScroll: true });
    item.firstElementChild.scrollIntoView({ block: 'nearest' });
  }
}

function unfold(items, open) {
  items.forEach((item) => chosen.set(item.dataset.key, open));
  arrange();
}

function open(element) {
  if (element?.dataset.place !== undefined) {
    editor.postMessage({ place: Number(element.dataset.place) });
  }
}

document.addEventListener('click', ({ target }) => {
  const button = target.closest('button');
  const item = target.closest('.face')?.parentElement;
  moveTo(item);
  if (button?.id === 'expand' || button?.id === 'collapse') {
    unfold(all('[aria-expanded]'), button.id === 'expand');
  } else if (button?.dataset.action) {
    editor.postMessage({ action: button.dataset.action });
  } else if (item?.ariaExpanded && target.closest('.twisty, .folded')) {
    unfold([item], item.ariaExpanded === 'false');
  } else {
    open(button ?? item);
  }
});

document.addEventListener('input', ({ target }) => {
  if (target.id === 'suppose') {
    editor.postMessage({ suppose: target.value });
  } else {
    chosen.clear();
    arrange();
  }
});

document.addEventListener('keydown', (event) => {
  const item = event.target.closest(ITEM);
  const rows = visibleRows();
  const at = rows.indexOf(item);
  const keys = item
    ? {
        ArrowDown: () => moveTo(rows[at + 1]),
        ArrowUp: () => moveTo(rows[at - 1]),
        Home: () => moveTo(rows[0]),
        End: () => moveTo(rows.at(-1)),
        ArrowLeft: () => (item.ariaExpanded === 'true' ? unfold([item], false) : moveTo(parentOf(item))),
        ArrowRight: () =>
          item.ariaExpanded === 'false'
            ? unfold([item], true)
            : moveTo(item.querySelector(`${ITEM}:not([hidden])`)),
        Enter: () => open(item),
        ' ': () => open(item.querySelector(':scope > .face .uses')),
        '/': () => one('#filter').focus(),
      }
    : { ArrowDown: event.target.id === 'filter' && (() => moveTo(rows[0])) };
  if (keys[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    keys[event.key]();
  }
});

editor.postMessage({ ready: true });

/**
 * The page's script, for filtering and focus. The page is readable without it. The script is a string, so that no
 * compiler or bundler rewrites it, and it contains no data from the run.
 */
export const SCRIPT = `
const form = document.getElementById('filters');
const { words, status: state, shown, showAll } = form.elements;
const rows = [...document.querySelectorAll('.task')].map((row) => ({
  row,
  text: row.querySelector('.name').textContent.toLowerCase(),
}));

function filter(box) {
  const terms = words.value.toLowerCase().split(/\\s+/);
  let count = 0;
  for (const { row, text } of rows) {
    const matches =
      (!box || row.dataset.box === box) &&
      (!state.value || row.dataset.status === state.value) &&
      terms.every((term) => text.includes(term));
    if (row.hidden === matches) row.hidden = !matches;
    if (matches) count += 1;
  }
  shown.value = count.toLocaleString('en') + ' of ' + rows.length.toLocaleString('en') + ' shown';
  showAll.hidden = count === rows.length;
}

function clearFilters(box) {
  form.reset();
  filter(box);
}

function fillIn(row) {
  const deferred = row.querySelector('noscript');
  if (deferred) deferred.outerHTML = deferred.textContent;
}

function reveal(hash) {
  const row = document.getElementById(hash.slice(1))?.closest('.task');
  if (!row) return;
  if (row.hidden) clearFilters();
  fillIn(row);
  row.open = true;
  row.scrollIntoView();
  row.querySelector('summary').focus();
}

form.addEventListener('input', () => filter());
form.addEventListener('submit', (event) => event.preventDefault());
showAll.addEventListener('click', () => {
  clearFilters();
  words.focus();
});
addEventListener('click', ({ target }) => {
  const link = target.closest('a[href^="#"]');
  if (link?.dataset.box) clearFilters(link.dataset.box);
  // After the browser has followed the link, which moves the focus. The hash may not change.
  else if (link) setTimeout(() => reveal(link.getAttribute('href')));
});
addEventListener('toggle', ({ target }) => target.open && fillIn(target), true);
addEventListener('hashchange', () => reveal(location.hash));
addEventListener('load', () => reveal(location.hash));
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === words || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  words.focus();
});

form.hidden = false;
filter();

const graph = document.querySelector('.graph');
const failure = graph?.querySelector('a.failed');
if (failure) graph.scrollLeft = failure.getBBox().x - graph.clientWidth / 3;
`;

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const CONTENTS = /\n<!-- contents -->\n.*?<!-- \/contents -->\n/s;

const read = (page) => readFileSync(page, 'utf8');
const prose = (page) => read(page).replace(/^```.*?^```/gms, '');
const headings = (page, marks) => [...prose(page).matchAll(new RegExp(`^${marks} (.+)`, 'gm'))].map(([, text]) => text);
const anchor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function withContents(page) {
  const list = headings(page, '##').map((heading) => `- [${heading}](#${anchor(heading)})\n`);
  const block = `\n<!-- contents -->\n${list.join('')}<!-- /contents -->\n`;
  return read(page)
    .replace(CONTENTS, '')
    .replace(/^# .+\n/m, (title) => title + block);
}

function index() {
  const names = readdirSync('docs').filter((name) => name.endsWith('.md') && name !== 'README.md');
  const entries = names.sort().map((name) => {
    const page = join('docs', name);
    const sections = headings(page, '##').map((heading) => `  - [${heading}](${name}#${anchor(heading)})\n`);
    return `- [${headings(page, '#')[0] ?? name}](${name})\n${sections.join('')}`;
  });
  return `# Index\n\n${entries.join('')}`;
}

function checkLinks(page) {
  const links = [...prose(page).matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [file, section] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (section && !headings(target, '#+').map(anchor).includes(section));
  });
  process.exitCode = broken.length > 0 ? 1 : 0;
  return broken.map((link) => `${page}: broken link to ${link}\n`).join('');
}

const [command, page] = process.argv.slice(2);
process.stdout.write({ 'with-contents': withContents, index, 'check-links': checkLinks }[command](page));

// Fills the tables in the docs that list inputs, outputs and secrets.
import { readFileSync } from 'node:fs';

function table(heading, entries) {
  const rows = Object.entries(entries).map(([name, { description, default: usual }]) => {
    const meaning = description.replace(/"([^"]+)"/g, '`$1`').replace(/(?<![`\w])(?:NAME|name)=value/g, '`$&`');
    const isShown = usual !== undefined && usual !== '' && String(usual) !== 'false';
    return `| \`${name}\` | ${meaning}${isShown ? ` Default \`${usual}\`.` : ''} |`;
  });
  return [`| ${heading} | Meaning |`, '|---|---|', ...rows].join('\n');
}

/** The page, with each table under its `<!-- generated: Heading -->` line written anew. */
export function withTables(file, tables) {
  const page = readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');
  return page.replace(
    /^(<!-- generated: (\w+) -->\n)\n?(?:\|.*\n)*\n?(?=(.?))/gm,
    // Without a blank line after it, Markdown takes the next paragraph for more rows.
    (_, marker, heading, next) => `${marker}\n${table(heading, tables[heading])}\n${next ? '\n' : ''}`,
  );
}

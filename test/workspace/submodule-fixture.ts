import type { Project } from '../support/project.js';

/**
 * Commits the submodule `lib`, which has the submodule `inner`. Their remotes are in `$OUTSIDE/remotes`, and both have
 * relative URLs. `lib/lib.txt` says "one", and on the branch `next`, "two".
 */
export function addLibrary(project: Project): void {
  project.shell(`
    printf '[user]\\nname = T\\nemail = t@t\\n[protocol "file"]\\nallow = always\\n' >> ~/.gitconfig
    git remote add origin "$OUTSIDE/remotes/project"
    (
      for name in inner lib; do git init -q -b main "$OUTSIDE/remotes/$name"; done
      cd "$OUTSIDE/remotes/inner"; echo inner > inner.txt; git add .; git commit -qm Inner
      cd ../lib; echo one > lib.txt; git submodule -q add ../inner; git add .; git commit -qm One
      git checkout -qb next; echo two > lib.txt; git commit -qam Two; git checkout -q main
    )
    git submodule -q add ../lib; git submodule -q update --init --recursive; git commit -qm Library`);
}

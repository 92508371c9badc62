# Prints the files that do not pass the check yet, one a line. Fails if no file matches, or if the check cannot run.
shopt -s globstar nullglob
IFS=$'\n' matched=0
for FILE in $CONVERGE_VAR_FILES; do
  export FILE
  [[ -f $FILE && /$FILE != */node_modules/* ]] || continue
  matched=$((matched + 1))
  errors=$(LC_MESSAGES=C bash -c "$CONVERGE_VAR_CHECK" 2>&1 >/dev/null </dev/null)
  code=$?
  # A check such as "! tool $FILE" exits 0 when the tool is missing.
  if [[ $code = 0 && $errors = bash:*': command not found'* ]] || [[ $code = 127 && $errors = bash:* ]]; then
    printf 'The check cannot run: %s\nInstall the command, or correct the var "check".\n' "$errors" >&2
    exit 1
  fi
  [ $code = 0 ] || printf '%s\n' "$FILE"
done
echo "$matched files match $CONVERGE_VAR_FILES" >&2
[ $matched -gt 0 ]

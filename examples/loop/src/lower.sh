lower() { tr '[:upper:]' '[:lower:]'; }

# Sourced by the other scripts: moves to the project's root, installs Foundry, and puts it on PATH.
# shellcheck shell=bash

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit

for tool in cargo node npm; do
    command -v "$tool" >/dev/null || { echo "$tool is not installed: maacew needs Rust and Node" >&2; exit 1; }
done

if ! cmp -s package-lock.json node_modules/.installed; then
    npm ci --ignore-scripts --no-audit --no-fund >&2
    cp package-lock.json node_modules/.installed
fi

# The binaries themselves: npm's wrappers swallow exit codes, and leave anvil running.
for folder in "$PWD"/node_modules/@foundry-rs/*-*/bin; do
    chmod +x "$folder"/*
    PATH="$folder:$PATH"
done

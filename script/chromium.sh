# Sourced after script/root.sh. It installs Chromium, unless one is on PATH or CHROMIUM names one.
# shellcheck shell=bash

if [[ -z "${CHROMIUM:-}" && -z "$(command -v chromium chromium-browser google-chrome || true)" ]]; then
    script/install-debian chromium
fi

#!/usr/bin/env bash
# Installs what the tests beyond `npm test` need, from Debian's packages: LibreOffice with its IDL and Python bridge,
# and Chromium.
set -euo pipefail

packages=(
  libreoffice-calc libreoffice-writer libreoffice-draw libreoffice-impress libreoffice-base
  libreoffice-sdbc-firebird libreoffice-dev-common libreoffice-script-provider-python python3-uno
  chromium fonts-liberation git
)
installed=$(dpkg-query --show --showformat '${db:Status-Status}\n' "${packages[@]}" 2>/dev/null | grep -c '^installed$' || true)
if [ "$installed" -lt "${#packages[@]}" ]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi

#!/usr/bin/env bash
set -euo pipefail
PGPASSWORD='{{database}}' pg_dump --host localhost --username invoices invoices >"{{home}}/invoices.sql"

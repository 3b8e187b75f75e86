#!/bin/sh
# Usage: grade.sh SUBMISSIONS RESULTS
# Checks each folder in SUBMISSIONS, prints one line for it, and keeps its reports in RESULTS.
mkdir -p "$2" || exit
for folder in "$1"/*/; do
    name=$(basename "$folder")
    report="$2/$name.json"
    rm -f "$report"
    timeout --signal=INT --kill-after=5 60 \
        racevm check "$folder" --schedules 100 --max-steps 200000 --heap 16m --json "$report" \
        </dev/null >/dev/null 2>"$2/$name.txt"
    status=$?
    outcome=$(sed -n 's/^  "outcome": "\(.*\)",$/\1/p' "$report" 2>/dev/null)
    printf '%s,%s,%s\n' "$name" "$status" "${outcome:-no report}"
done

#!/bin/sh
# Usage: grade.sh TESTS SUBMISSIONS RESULTS
# Runs TESTS against each folder in SUBMISSIONS, prints one line for it, and keeps its reports in RESULTS.
mkdir -p "$3" || exit
for folder in "$2"/*/; do
    name=$(basename "$folder")
    report="$3/$name"
    rm -f "$report.json" "$report.xml"
    timeout --signal=INT --kill-after=5 60 \
        racevm test "$1" --source-path "$folder" --schedules 100 --max-steps 200000 --heap 16m \
        --json "$report.json" --junit-xml "$report.xml" 2>"$report.txt"
    status=$?
    outcome=$(sed -n 's/^  "outcome": "\(.*\)",$/\1/p' "$report.json" 2>/dev/null)
    passed=$(grep -c '^      "outcome": "clean",$' "$report.json" 2>/dev/null)
    printf '%s,%s,%s,%s\n' "$name" "$status" "${outcome:-no report}" "${passed:-0}"
done

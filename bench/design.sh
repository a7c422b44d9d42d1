#!/usr/bin/env bash
# The processor time to design a two-layer liner for an intake, over 10 frequencies and 3 operating
# points under lnse, against that of planning those 30 cases. Usage: design.sh PROGRAM
set -euo pipefail
export LC_ALL=C
program=${1:?usage: design.sh PROGRAM}
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

printf '%s\n' mach,delta 0.3,0.004 0.45,0.005 0.55,0.006 >"$folder/points.csv"
intake=(--radius 1 --temperature 288.15 --pressure 101325 --m 12 --frequency 900:2700:10
    --cases "$folder/points.csv" --length 0.8 --source equal-energy --direction upstream)
face=sheet:0.0008:0.002,0.001,0.04:0.3+cavity:0.005:0.04
septum=sheet:0.0002:0.001,0.0005,0.005:0.1+cavity:0.005:0.04

seconds() {
    local TIMEFORMAT='%3U'
    { time "$program" "$@" >"$folder/out" 2>"$folder/log"; } 2>&1 || { cat "$folder/log" >&2; exit 1; }
}

# A hard wall costs next to nothing beyond its plan.
planning=$(seconds sweep --of transmission "${intake[@]}" --impedance hard)
design=$(seconds optimise "${intake[@]}" --liner "$face+$septum")
cat "$folder/out"
awk -v planning="$planning" -v design="$design" 'BEGIN {
    printf "planning %.2f s, design %.2f s: a ratio of %.1f; the target is under 10\n",
        planning, design, design / planning
    exit design >= 10 * planning
}'

#!/bin/bash
# Prints r_sun.csv, which is from GRASS 8.2.1:
#     grass --tmp-location EPSG:32632 --exec bash r_sun.sh > r_sun.csv
# Each cell is a plane at 47° N, and the first is flat. Angles are degrees and radiation is W/m².
# The steep planes face the equator, since r.sun misplaces the sun on those that face the pole.
set -e
g.region n=5205001 s=5205000 w=500000 e=500007 res=1
r.mapcalc --q expression="dem = 500"
r.mapcalc --q expression="slope = float(15 * (col() - 1))"
r.mapcalc --q expression="aspect = float(50 * col() - 10)"
echo day,slope,incidence_above_plane,beam,diffuse
for day_time_linke in "172 12 3" "172 7 2" "172 17 5" "80 15 7" "355 12 3" "355 8.3 2" "355 15.8 3" "172 4.7 3"; do
    set -- $day_time_linke
    r.sun -p --o --q elevation=dem slope=slope aspect=aspect day=$1 time=$2 linke_value=$3 \
        incidout=incidence beam_rad=beam diff_rad=diffuse
    r.stats -1 --q input=slope,incidence,beam,diffuse separator=comma null_value=0 | sed "s/^/$1,/"
done

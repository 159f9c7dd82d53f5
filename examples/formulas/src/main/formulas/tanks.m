(* The liquid in a spherical tank of radius r, filled to the height h. *)
capVolume[r_, h_] := Int[Pi*(r^2 - z^2), {z, r - h, r}] /; 0 <= h <= 2*r

(* The wetted cross-section of a lying cylinder, filled to the height h above its axis. *)
segmentArea[r_, h_] := Int[2*Sqrt[r^2 - y^2], {y, -r, h}] /; -r < h < r

(* What has run out after some time, if the flow starts at 1 and decays at a rate. The rate may be 0. *)
drained[rate_, time_] := Int[E^(-rate*t), {t, 0, time}]

(* What runs out in the end. The build finds that this needs rate > 0. *)
drainedInAll[rate_] := Int[E^(-rate*t), {t, 0, Infinity}]

(* Each method has the value 12 where all its arguments are 2. *)
area[r_, h_Real] := Int[3*r*z, {z, 0, h}] /; 0 <= h <= 2*r
power[n_Integer] := 3 + Int[t^n, {t, 0, 3}] /; n > 0
primitive[a_, x_] := Int[3*a, x]

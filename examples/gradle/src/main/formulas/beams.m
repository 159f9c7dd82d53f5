(* The share of a Gaussian beam of waist w that passes a round hole of radius a. *)
passed[w_, a_] := Int[4*r/w^2*E^(-2*r^2/w^2), {r, 0, a}] /; w > 0

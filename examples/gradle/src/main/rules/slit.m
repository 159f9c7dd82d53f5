(* The light that a slit sends into the angles from 0 to z, declared by its derivative. *)
SlitPower'[z_] := Sin[z]^2/z^2

(* slit-pattern: The diffraction pattern of a slit integrates to its power, scaled by the slit's width.
   Example: Sin[x]^2/x^2
   Example: Sin[3*x]^2/x^2 *)
Int[Sin[a_.*x_]^2/x_^2, x_Symbol] :=
  a*SlitPower[a*x] /;
  FreeQ[a, x]

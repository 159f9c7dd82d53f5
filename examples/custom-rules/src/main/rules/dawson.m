(* Dawson's function, which Primitiva does not know, is declared by its derivative. *)
Dawson'[z_] := 1 - 2*z*Dawson[z]

(* gaussian-by-dawson: Write the integral of a growing Gaussian with Dawson's function instead of Erfi.
   Example: E^(x^2)
   Example: E^(4*x^2) *)
Int[E^(a_.*x_^2), x_Symbol] :=
  E^(a*x^2)*Dawson[Sqrt[a]*x]/Sqrt[a] /;
  FreeQ[a, x] && PosQ[a]

(* power-times-dawson: Use the differential equation of Dawson's function to lower the power by two.
   Example: x*Dawson[x]
   Example: x^3*Dawson[2*x] *)
Int[x_^m_.*Dawson[a_.*x_], x_Symbol] :=
  (Int[x^(m - 1), x] - x^(m - 1)*Dawson[a*x]/a)/(2*a) +
    If[m == 1, 0, (m - 1)/(2*a^2)*Int[x^(m - 2)*Dawson[a*x], x]] /;
  FreeQ[a, x] && OddQ[m] && m > 0

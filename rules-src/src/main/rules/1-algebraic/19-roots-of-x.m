Needs["Primitiva`Internal`"]

(* This stands before the reduction of powers, which would factor the denominator and lose its form. *)

(* root-of-x-over-binomials: Substitute the root of x, which leaves a rational function of a power.
   Example: Sqrt[x]/(1 + x^3) *)
Int[r_*x_^m_Rational, x_Symbol] :=
  With[{k = Denominator[m]}, k*Subst[Int[x^(k*(m + 1) - 1)*Subst[r, x, x^k], x], x, x^(1/k)]] /;
  RationalFunctionQ[r, x] && With[{{_, n, _} = PowerForm[r, x]}, IGtQ[n, 2]]

Needs["Primitiva`Internal`"]

(* Changes of variable that leave any inverse function with a plain argument. *)

InverseHeads[] :=
  {ArcSin, ArcCos, ArcTan, ArcCot, ArcSec, ArcCsc, ArcSinh, ArcCosh, ArcTanh, ArcCoth, ArcSech, ArcCsch}

InverseHeadQ[F_] := MemberQ[InverseHeads[], F]

(* u with v for x, and with the polynomials among its bases collected. *)
CollectedAt[u_, v_, x_] :=
  Times @@ Map[
    If[PolynomialQ[PowerBase[#], x], Simp[PowerBase[#] /. x -> v, x]^PowerExponent[#], # /. x -> v] &, FactorsOf[u]]

(* inverse-of-linear: Take the linear argument of the inverse function as the variable.
   Example: x*ArcSinh[a + b*x]^2
   Example: (a + b*ArcCosh[c + d*x])/(c*e + d*e*x) *)
Int[u_.*(a_. + b_.*F_[c_ + d_.*x_])^n_., x_Symbol] :=
  Subst[Int[CollectedAt[u, (x - c)/d, x]*(a + b*F[x])^n, x], x, c + d*x]/d /;
  FreeQ[{a, b, c, d, n}, x] && InverseHeadQ[F] && AlgebraicQ[u, x]

(* inverse-of-scaled-argument: The other factor is the logarithmic derivative of the argument, so take the argument as the variable.
   Example: ArcCosh[a*x^p]^2/x
   Example: ArcSin[c*E^(a + b*x)]
   Example: ArcSinh[Sqrt[1 - x]/Sqrt[1 + x]]/(1 - x^2) *)
Int[u_.*(a_. + b_.*F_[z_])^n_., x_Symbol] :=
  With[{k = SteadyRatio[u*z, D[z, x], x]},
    k*Subst[Int[(a + b*F[x])^n/x, x], x, z] /; !FalseQ[k]] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && !FreeQ[z, x] && !LinearQ[z, x]

Needs["Primitiva`Internal`"]

(* Changes of variable that leave any inverse function with a plain argument. *)

InverseHeads[] :=
  {ArcSin, ArcCos, ArcTan, ArcCot, ArcSec, ArcCsc, ArcSinh, ArcCosh, ArcTanh, ArcCoth, ArcSech, ArcCsch}

InverseHeadQ[F_] := MemberQ[InverseHeads[], F]

(* u with v for x, and with the polynomials among its bases collected. *)
CollectedAt[u_, v_, x_] :=
  Times @@ Map[
    If[PolynomialQ[PowerBase[#], x], Simp[PowerBase[#] /. x -> v, x]^PowerExponent[#], # /. x -> v] &, FactorsOf[u]]

(* inverse-of-linear-over-binomial: Split the rational factor at the roots of its denominator, while that is still a binomial.
   Example: ArcTanh[1 + x]/(c + d*x^3) *)
Int[u_*(a_. + b_.*F_[c_ + d_.*x_])^n_., x_Symbol] :=
  With[{w = LinearFractions[u, x]}, IntegralOfEach[(a + b*F[c + d*x])^n, w, x] /; SumQ[w]] /;
  FreeQ[{a, b, c, d}, x] && IGtQ[n, 0] && InverseHeadQ[F] && RationalFunctionQ[u, x] &&
    AnyTrue[FactorsOf[Denominator[Together[u]]], Exponent[PowerBase[#], x] > 2 &]

(* inverse-of-linear: Take the linear argument of the inverse function as the variable.
   Example: x*ArcSinh[a + b*x]^2
   Example: (a + b*ArcCosh[c + d*x])/(c*e + d*e*x) *)
Int[u_.*(a_. + b_.*F_[c_ + d_.*x_])^n_., x_Symbol] :=
  Subst[Int[CollectedAt[u, (x - c)/d, x]*(a + b*F[x])^n, x], x, c + d*x]/d /;
  FreeQ[{a, b, c, d, n}, x] && InverseHeadQ[F] && AlgebraicQ[u, x] && !RootOfXInSumQ[u, x]

(* Such a root is better taken as the variable; a shift would hide it. *)
RootOfXInSumQ[u_, x_] := AnyTrue[FactorsOf[u], MatchQ[PowerBase[#], a_ + b_.*x^k_Rational] &]

(* inverse-of-linear-product: Multiply out the linear argument.
   Example: x*ArcTan[a*x + b*x]
   Example: ArcSinh[2*(x + 1)]^2 *)
Int[u_.*(a_. + b_.*F_[z_])^n_., x_Symbol] :=
  With[{v = F[Collect[z, x]]}, Int[u*(a + b*v)^n, x] /; v =!= F[z]] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && LinearQ[z, x] && !MatchQ[z, c_. + d_.*x /; FreeQ[{c, d}, x]]

(* inverse-times-slope-of-argument: The other factor is the derivative of the binomial argument, so take that as the variable.
   Example: x^3*ArcCsc[a + b*x^4]
   Example: x^(n - 1)*ArcSech[a + b*x^n] *)
Int[x_^m_.*(a_. + b_.*F_[c_ + d_.*x_^k_])^n_., x_Symbol] :=
  Subst[Int[(a + b*F[x])^n, x], x, c + d*x^k]/(d*k) /;
  FreeQ[{a, b, c, d, k, m, n}, x] && InverseHeadQ[F] && EqQ[m + 1, k]

(* inverse-of-scaled-argument: The other factor is the logarithmic derivative of the argument, so take the argument as the variable.
   Example: ArcCosh[a*x^p]^2/x
   Example: ArcTan[c/x^3]/x
   Example: ArcSinh[Sqrt[1 - x]/Sqrt[1 + x]]/(1 - x^2) *)
Int[u_.*(a_. + b_.*F_[z_])^n_., x_Symbol] :=
  With[{k = SteadyRatio[u*z, D[z, x], x]},
    k*Subst[Int[(a + b*F[x])^n/x, x], x, z] /; !FalseQ[k]] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && !FreeQ[z, x] && !LinearQ[z, x]

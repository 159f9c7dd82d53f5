(* Integrals over a root of a polynomial that look elliptic of the third kind but are elementary, or nearly so. *)

Needs["Primitiva`Internal`"]

(* root-approximated-at-poles: Substitute for a polynomial over the root, chosen to approximate the root at the poles.
   Example: (1 + x)/((2 - x)*Sqrt[1 + x^3])
   Example: x/((1 + x)*Sqrt[1 + 4*x^3])
   Example: 1/((1 + x)*(1 - x^3)^(1/3))
   Example: 1/((3*x^2 - 1)^(3/4)*(3*x^2 - 2)) *)
Int[u_*P_^p_Rational, x_Symbol] :=
  With[{t = TorsionOfQuotient[If[SumQ[u], Together[u], u], P, p, x]}, TorsionIntegral[t, P, p, x] /; ListQ[t]] /;
  -1 < p < 0 && Denominator[p] <= 4 && PolynomialQ[P, x] && RationalFunctionQ[u, x] &&
    GenusOneQ[Exponent[P, x], Denominator[p]]

(* Whether the n-th root of a square-free polynomial of this degree is an elliptic curve. *)
GenusOneQ[degree_, n_] := (n - 1)*(degree - 1) - GCD[n, degree] == 1

(* TorsionAtPoles for u P^p, unless that has no pole, too many, one at 0 or infinity, or a simpler substitution. *)
TorsionOfQuotient[u_, P_, p_, x_Symbol] :=
  With[{top = Numerator[u], bottom = Denominator[u]},
    If[PolynomialQ[top, x] && PolynomialQ[bottom, x] && 0 < Exponent[bottom, x] <= If[p === -1/2, 4, 2] &&
        Exponent[top, x] <= Exponent[bottom, x] && NeQ[Subst[bottom, x, 0], 0] &&
        InnerPower[u*P^p, x] === 1 && SquareFreeQ[P, x],
      TorsionAtPoles[top, bottom, P, p, x],
      False]]

(* The integral for which TorsionAtPoles gave the list. *)
TorsionIntegral[{k_, d_, S_, m_}, P_, p_, x_Symbol] :=
  k*Subst[Int[x^(-Numerator[p] - 1)/(1 - d*x^Denominator[p]), x], x, S/P^(1/Denominator[p])] + If[m === 0, 0, m*Int[P^p, x]]

(* pseudo-elliptic-infinity: The continued fraction of the root is periodic, so a logarithm has the same poles at infinity.
   Example: x/Sqrt[x^4 + 10*x^2 - 96*x - 71] *)
Int[(a_. + b_.*x_)/Sqrt[P_], x_Symbol] :=
  With[{c = Coefficient[P, x, 4]},
    With[{{A, B} = TorsionAtInfinity[P/c, x], r = Rt[c, 2]},
      With[{slope = PolynomialQuotient[D[A, x], B, x]},
        With[{k = b/Coefficient[slope, x, 1]},
          k*Log[r*A + B*Sqrt[P]]/r +
            If[EqQ[a + b*x, k*slope], 0, (a - k*Coefficient[slope, x, 0])*Int[1/Sqrt[P], x]]]]] /;
    c > 0] /;
  FreeQ[{a, b}, x] && PolyQ[P, x, 4] && Stride[P, x] == 1 && AllTrue[CoefficientList[P, x], RationalQ[#] &] &&
    SquareFreeQ[P, x]

(* Integrals over a root of a cubic or quartic that look elliptic of the third kind but are elementary, or nearly so. *)

Needs["Primitiva`Internal`"]

(* pseudo-elliptic-poles: Substitute for a polynomial over the root, chosen to approximate the root at the poles.
   Example: (1 + x)/((2 - x)*Sqrt[1 + x^3])
   Example: (1 - x^2)/((1 + x^2)*Sqrt[1 + x^4])
   Example: x/((1 + x)*Sqrt[1 + 4*x^3]) *)
Int[u_/Sqrt[P_], x_Symbol] :=
  With[{t = TorsionOfQuotient[u, P, -1/2, x]}, TorsionIntegral[t, P, -1/2, x] /; ListQ[t]] /;
  PolynomialQ[P, x] && 3 <= Exponent[P, x] <= 4 && RationalFunctionQ[u, x] && NeQ[Subst[Denominator[u], x, 0], 0]

(* cube-root-poles: Substitute for a line over the cube root, chosen to approximate the root at the poles.
   Example: 1/((1 + x)*(1 - x^3)^(1/3))
   Example: (1 - x)/((1 + x)*(2 + x^3)^(1/3)) *)
Int[u_*P_^p_, x_Symbol] :=
  With[{t = TorsionOfQuotient[u, P, p, x]}, TorsionIntegral[t, P, p, x] /; ListQ[t]] /;
  (p === -1/3 || p === -2/3) && PolyQ[P, x, 3] && RationalFunctionQ[u, x] && Exponent[Denominator[u], x] <= 2

(* TorsionAtPoles for u P^p, unless that has no pole, too many, one at infinity, or a simpler substitution. *)
TorsionOfQuotient[u_, P_, p_, x_Symbol] :=
  With[{top = Numerator[u], bottom = Denominator[u]},
    If[PolynomialQ[top, x] && PolynomialQ[bottom, x] && 0 < Exponent[bottom, x] <= 4 &&
        Exponent[top, x] <= Exponent[bottom, x] && InnerPower[u*P^p, x] === 1 && SquareFreeQ[P, x],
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

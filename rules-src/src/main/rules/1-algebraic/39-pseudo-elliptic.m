(* Integrals over the root of a cubic or quartic that look elliptic of the third kind but are elementary, or nearly so. *)

Needs["Primitiva`Internal`"]

(* pseudo-elliptic-poles: Substitute for a polynomial over the root, chosen to approximate the root at the poles.
   Example: (1 + x)/((2 - x)*Sqrt[1 + x^3])
   Example: (1 - x^2)/((1 + x^2)*Sqrt[1 + x^4])
   Example: x/((1 + x)*Sqrt[1 + 4*x^3]) *)
Int[u_/Sqrt[P_], x_Symbol] :=
  With[{top = Numerator[u], bottom = Denominator[u]},
    With[{t = TorsionAtPoles[top, bottom, P, x]},
      t[[1]]*Subst[Int[1/(1 - t[[2]]*x^2), x], x, t[[3]]/Sqrt[P]] + If[t[[4]] === 0, 0, t[[4]]*Int[1/Sqrt[P], x]] /; ListQ[t]] /;
    PolynomialQ[top, x] && PolynomialQ[bottom, x] && 0 < Exponent[bottom, x] <= 4 &&
      Exponent[top, x] <= Exponent[bottom, x] && NeQ[Subst[bottom, x, 0], 0]] /;
  PolynomialQ[P, x] && 3 <= Exponent[P, x] <= 4 && RationalFunctionQ[u, x] && InnerPower[u/Sqrt[P], x] === 1 &&
    SquareFreeQ[P, x]

(* pseudo-elliptic-infinity: The continued fraction of the root is periodic, so a logarithm has the same poles at infinity.
   Example: x/Sqrt[x^4 + 10*x^2 - 96*x - 71] *)
Int[(a_. + b_.*x_)/Sqrt[P_], x_Symbol] :=
  With[{c = Coefficient[P, x, 4]},
    With[{t = TorsionAtInfinity[P/c, x], r = Rt[c, 2]},
      With[{slope = PolynomialQuotient[D[t[[1]], x], t[[2]], x]},
        With[{k = b/Coefficient[slope, x, 1]},
          k*Log[r*t[[1]] + t[[2]]*Sqrt[P]]/r +
            If[EqQ[a + b*x, k*slope], 0, (a - k*Coefficient[slope, x, 0])*Int[1/Sqrt[P], x]]]] /;
      ListQ[t]] /;
    c > 0] /;
  FreeQ[{a, b}, x] && PolyQ[P, x, 4] && Stride[P, x] == 1 && AllTrue[CoefficientList[P, x], RationalQ[#] &] &&
    SquareFreeQ[P, x]

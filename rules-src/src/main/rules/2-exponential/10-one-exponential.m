Needs["Primitiva`Internal`"]

(* One exponential times an algebraic function. *)

(* exponential: An exponential is its own integral, divided by its rate of growth.
   Example: F^(a + b*x)
   Example: E^(2*(1 - x)) *)
Int[F_^v_, x_Symbol] :=
  F^v/(D[v, x]*Log[F]) /;
  FreeQ[F, x] && LinearQ[v, x]

(* polynomial-times-exponential: Integrate by parts, which lowers the degree of the polynomial.
   Example: (c + d*x)^2*F^(a + b*x)
   Example: (1 + x + x^3)*E^(-x) *)
Int[u_*F_^v_, x_Symbol] :=
  With[{r = D[v, x]*Log[F]}, u*F^v/r - Int[D[u, x]*F^v, x]/r] /;
  FreeQ[F, x] && LinearQ[v, x] && PolynomialQ[u, x] && !GtQ[PowerExponent[u], 40]

(* linear-power-times-exponential: Take the linear term as the variable; the integral is an incomplete Gamma function, or Ei or Erf in its special cases.
   Example: F^(a + b*x)/(c + d*x)^2
   Example: Sqrt[c + d*x]*E^(-x)
   Example: (c + d*x)^m*F^(a + b*x) *)
Int[l_^m_*F_^v_, x_Symbol] :=
  With[{d = D[l, x]}, Dist[1/d, GammaIntegral[m + 1, l, 1, F^ValueAtZeroOf[v, l, x], D[v, x]*Log[F]/d, F^v]]] /;
  FreeQ[{F, m}, x] && LinearQ[v, x] && LinearQ[l, x]

(* The integral of l^(k*n - 1)*w in l, where w is c*E^(r*l^n). *)
GammaIntegral[k_, l_, n_, c_, r_, w_] :=
  Which[
    k === 0, c*ExpIntegralEi[r*l^n]/n,
    k === 1, w/(n*r),
    k === 1/2 && NegQ[r], With[{s = Rt[-r, 2]}, c*Sqrt[Pi]*Erf[s*l^(n/2)]/(n*s)],
    k === 1/2, With[{s = Rt[r, 2]}, c*Sqrt[Pi]*Erfi[s*l^(n/2)]/(n*s)],
    !GammaRecurrenceQ[k, n], -c*l^Simplify[k*n]*Gamma[k, -r*l^n]/(n*(-r*l^n)^k),
    k > 1, l^((k - 1)*n)*w/(n*r) + Dist[(1 - k)/r, GammaIntegral[k - 1, l, n, c, r, w]],
    True, l^(k*n)*w/(k*n) + Dist[-r/k, GammaIntegral[k + 1, l, n, c, r, w]]]

(* Whether few enough steps lead from Gamma[k, z] to an exponential, Ei or Erf for that form to be the handier one. *)
GammaRecurrenceQ[k_, n_] :=
  IntegerQ[2*k] && If[n === 1, -12 < k < 12, -4 < k < 5] || IntegerQ[k] && 0 < k <= 41

(* {a, b, l, n} such that v is a + b*l^n for a linear l and an n other than 1; or else False. *)
PowerOfLinearParts[a_. + b_.*l_^n_, x_] := {a, b, l, n} /; FreeQ[{a, b, n}, x] && LinearQ[l, x]

PowerOfLinearParts[v_, x_] :=
  With[{list = CoefficientList[v, x]},
    With[{{___, next, lead} = list, n = Length[list] - 1},
      With[{l = NonfreeFactors[Numerator[Together[x + next/(n*lead)]], x]},
        With[{a = ValueAtZeroOf[v, l, x], b = Simplify[lead/D[l, x]^n]},
          {a, b, l, n} /; n == 2 || EqQ[v, a + b*l^n]]] /; n > 1]] /;
  PolynomialQ[v, x]

PowerOfLinearParts[k_*v_Plus, x_] :=
  With[{{a, b, l, n} = PowerOfLinearParts[v, x]}, {k*a, k*b, l, n}] /;
  FreeQ[k, x]

PowerOfLinearParts[v_, x_] :=
  With[{w = Apart[v, x]},
    With[{l = 1/NonfreeFactors[NonfreeTerms[w, x], x]},
      {FreeTerms[w, x], FreeFactors[NonfreeTerms[w, x], x], l, -1} /; LinearQ[l, x]]] /;
  RationalFunctionQ[v, x] && !PolynomialQ[v, x]

PowerOfLinearParts[v_Plus, x_] :=
  With[{w = Collect[v, x]}, PowerOfLinearParts[w, x] /; !SumQ[NonfreeTerms[w, x]]] /;
  SumQ[NonfreeTerms[v, x]]

PowerOfLinearParts[v_, x_] := False

(* The m such that u is l^m times a piecewise constant; or else False. *)
DegreeInLinear[u_, l_, x_] :=
  Which[
    FreeQ[u, x], 0,
    ProductQ[u],
      With[{list = Map[DegreeInLinear[#, l, x] &, FactorsOf[u]]}, If[MemberQ[list, False], False, Total[list]]],
    PowerQ[u] && FreeQ[PowerExponent[u], x],
      With[{m = DegreeInLinear[PowerBase[u], l, x]}, If[FalseQ[m], False, m*PowerExponent[u]]],
    u === l || LinearQ[u, x] && EqQ[u /. x -> ZeroOfLinear[l, x], 0], 1,
    True, False]

(* exponential-of-power: Take the power in the exponent as the variable; the integral is an incomplete Gamma function, or Ei or Erf in its special cases.
   Example: E^(a + b*x + c*x^2)
   Example: x^3*F^(a + b*x^2)
   Example: (c + d*x)^m*F^(a + b*(c + d*x)^n)
   Example: E^(1/x) *)
Int[u_.*F_^v_, x_Symbol] :=
  With[{{a, b, l, n} = PowerOfLinearParts[v, x]},
    With[{m = DegreeInLinear[u, l, x]},
      Dist[Shorten[u/(l^m*D[l, x]), x], GammaIntegral[Simplify[(m + 1)/n], l, n, F^a, b*Log[F], F^v]] /;
      !FalseQ[m]]] /;
  FreeQ[F, x] && AlgebraicQ[u, x] && AlgebraicQ[v, x]

(* The polynomial u as a sum of powers of the linear term l. *)
InPowersOfLinear[u_, l_, x_] :=
  Table[Simplify[c]*l^(j - 1), {{c, j}, Numbered[CoefficientList[u /. x -> x/D[l, x] + ZeroOfLinear[l, x], x]]}]

(* The sum of the integrals of u times each item of a list. *)
IntegralOfItems[u_, list_, x_] := Total[Map[If[# === 0, 0, FreeFactors[#, x]*Int[u*NonfreeFactors[#, x], x]] &, list]]

(* polynomial-times-exponential-of-power: Write the polynomial in powers of the linear term that the exponent is built on.
   Example: x^2*E^(a + b*x + c*x^2)
   Example: (e + f*x)*F^(a + b/(c + d*x)) *)
Int[u_*F_^v_, x_Symbol] :=
  With[{{_, _, l, _} = PowerOfLinearParts[v, x]}, IntegralOfItems[F^v, InPowersOfLinear[u, l, x], x]] /;
  FreeQ[F, x] && PolynomialQ[u, x] && AlgebraicQ[v, x]

(* exponential-of-reciprocal: Take the reciprocal of the linear denominator of the exponent as the variable.
   Example: F^(a + b/(c + d*x))/(e + f*x)
   Example: E^((1 + x)/(1 - x))/x^2 *)
Int[u_*F_^v_, x_Symbol] :=
  With[{{a, b, l, n} = PowerOfLinearParts[v, x]},
    With[{d = D[l, x]},
      -Subst[Int[Together[(u /. x -> 1/(d*x) + ZeroOfLinear[l, x])/x^2]*F^(a + b*x), x], x, 1/l]/d] /;
    n === -1] /;
  FreeQ[F, x] && RationalFunctionQ[u, x] && RationalFunctionQ[v, x]

(* rational-times-exponential: Split the rational factor into partial fractions with linear denominators.
   Example: E^(a + b*x)/(c + d*x^2)
   Example: x*E^x/(1 + x)^2 *)
Int[u_*F_^v_, x_Symbol] :=
  With[{w = LinearFractions[u, x]}, IntegralOfEach[F^v, w, x] /; SumQ[w]] /;
  FreeQ[F, x] && LinearQ[v, x] && RationalFunctionQ[u, x]

(* exponential-over-unknown-roots: Sum the integral over a linear denominator over the roots of the polynomial.
   Example: E^x/(1 + x + x^3) *)
Int[u_.*F_^w_/v_Plus, x_Symbol] :=
  With[{s = SumOverPoles[u, F^w, v, x]}, s /; !FalseQ[s]] /;
  FreeQ[F, x] && LinearQ[w, x]

(* monomials-times-exponential: A product of powers of multiples of x is one power of x, up to a piecewise constant.
   Example: E^(2*x)*Sqrt[c*x]/x^2
   Example: E^x*Sqrt[x]*Sqrt[c*x] *)
Int[x_^j_.*(c_*x_)^p_*F_^v_, x_Symbol] :=
  If[IntegerQ[j], Int[(c*x)^(j + p)*F^v, x]/c^j, (c*x)^p/x^p*Int[x^Simplify[j + p]*F^v, x]] /;
  FreeQ[{F, c, j, p}, x] && LinearQ[v, x]

(* algebraic-times-exponential: Expand the algebraic factor, in powers of its linear radicand if it has one.
   Example: x^m*(1 + x)^2*E^(a*x)
   Example: x*Sqrt[1 + x]*E^x *)
Int[u_*F_^v_, x_Symbol] :=
  With[{w = ExpandIntegrand[u, x]},
    IntegralOfEach[F^v, w, x] /; SumQ[w] && AllTrue[TermList[w], IntegrableQ[NonfreeFactors[#, x]*F^v, x] &]] /;
  FreeQ[F, x] && AlgebraicQ[u, x] && AlgebraicQ[v, x]

Needs["Primitiva`Internal`"]

BeginTwins[WholeOrHalfLine]

(* logarithm-for-variable: Over the whole line, take the exponential as the variable. The poles are then those of a rational function.
   Example: Int[x^2*Cosh[a*x]/(2*Cosh[2*x] + 1), {x, $From, Infinity}]
   Example: Int[Cos[a*x]/(Cosh[x] + 2), {x, $From, Infinity}] *)
Int[u_, {x_, $From, Infinity}] :=
  With[{{f, b} = InLineExponential[u, x]},
    ConditionalExpression[$Share*Int[f, {x, 0, Infinity}]/Abs[b], b != 0] /;
    !RationalFunctionQ[f, x]] /;
  !AlgebraicQ[u, x] && ExponentialKindQ[u, x] && ($Share == 1 || EvenInQ[u, x])

EndTwins[]

(* {f, b} such that u is x*f with E^(b*x) for x. *)
InLineExponential[u_, x_] :=
  With[{core = Times @@ Select[FactorsOf[u], !FreeQ[#, x] && !PolynomialQ[#, x] && !LinearWaveQ[#, x] &]},
    With[{{f, b} = InUnitExponential[core, x], terms = Map[ExponentialTerm[#, x] &, ExponentialTerms[u/core, x]]},
      {Factor[Subst[f, x, 1/x]]*Sum[c*(Log[x]/b)^m*x^Expand[-a/b - 1], {{c, m, a, _}, terms}], b} /;
      AllTrue[terms, Last[#] === 1 &]] /;
    core =!= 1]

LinearWaveQ[u_, x_] :=
  MatchQ[u, (E^z_ | Sin[z_] | Cos[z_] | Sinh[z_] | Cosh[z_]) /; LinearQ[z, x]]

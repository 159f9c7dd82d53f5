(* What the reductions leave: poles of higher degree, integrands that are neither even nor odd, and other radicals. *)

Needs["Primitiva`Internal`"]

(* trig-quadratic-pole: Split the quadratic denominator at its roots.
   Example: 1/(a + b*Sin[x] + c*Sin[x]^2)
   Example: Cosh[x]/(a + b*Cosh[x] + c*Cosh[x]^2) *)
Int[u_./(a_ + b_.*F_[v_] + c_.*F_[v_]^2), x_Symbol] :=
  With[{q = Rt[b^2 - 4*a*c, 2]},
    2*c/q*Int[u/(b - q + 2*c*F[v]), x] - 2*c/q*Int[u/(b + q + 2*c*F[v]), x]] /;
  FreeQ[{a, b, c}, x] && (TrigQ[F] || HyperbolicQ[F]) && NeQ[b^2, 4*a*c] && ListQ[TrigFunctions[u*F[v], x]]

(* trig-hypergeometric: Take one of the functions as the variable, and integrate a binomial series for each term.
   Example: (b*Cos[x])^(1/3)*(A + B*Cos[x])
   Example: (a + a*Sin[x])^(2/3) *)
Int[u_, x_Symbol] :=
  With[{form = SimplestForm[u, TrigForms[u, x], x]},
    With[{{t, ___} = form},
      With[{series = BinomialSeriesIntegral[TrigToAlgebraic[u, t, x], Head[t], x]},
        TrigFromAlgebraic[series, u, t, x] /; series =!= False] /;
      !RationalFormQ[form] && !ElementaryFormQ[form] && !EllipticFormQ[form]]] /;
  HoldsTrigQ[u, x] && ListQ[TrigFunctions[u, x]]

(* Thirds and sixths would give elliptic integrals in cube roots, several times as long as Gauss's function. *)
SixthsQ[m_, n_] :=
  RationalQ[m, n] && IntegerQ[6*m, 6*n] && !IntegerQ[2*m, 2*n]

(* An antiderivative of x^k*(1 + s*x^2)^p. *)
BinomialSeriesTerm[k_, s_, p_, x_Symbol] :=
  If[OddQ[k] && k > 0,
    Sum[Binomial[(k - 1)/2, j]*(-1)^((k - 1)/2 - j)*(1 + s*x^2)^(p + j + 1)/(2*s^((k + 1)/2)*(p + j + 1)), {j, 0, (k - 1)/2}],
    x^(k + 1)*(1 + s*x^2)^(p + 1)*Hypergeometric2F1[1, (k + 3)/2 + p, (k + 3)/2, -s*x^2]/(k + 1)]

BinomialSeriesIntegral[u_.*(1 + s_.*x_^2)^p_, head_, x_Symbol] :=
  Module[{m = Total[Map[If[PowerBase[#] === x, PowerExponent[#], 0] &, FactorsOf[u]]], terms},
    terms = u/x^m;
    Sum[Coefficient[terms, x, j]*BinomialSeriesTerm[m + j, s, p, x], {j, 0, Exponent[terms, x]}] /;
    SixthsQ[m, p] && !IntegerQ[p] && PolynomialQ[terms, x] && (!ILtQ[m, 0] || (terms === 1 && EvenQ[m]))] /;
  FreeQ[s, x]

(* The series converges for real angles only if the variable is bounded. *)
BinomialSeriesIntegral[u_.*(1 + b_.*x_)^m_*(1 + d_.*x_)^n_, Sin | Cos, x_Symbol] :=
  With[{terms = Expand[u /. x -> (x - 1)/b]},
    Sum[Coefficient[terms, x, j]*(1 + b*x)^(m + j + 1)*(1 + d*x)^(n + 1)/(2*b*(m + j + 1))*
      Hypergeometric2F1[1, m + j + n + 2, m + j + 2, (1 + b*x)/2], {j, 0, Exponent[terms, x]}]] /;
  FreeQ[{b, d}, x] && EqQ[b, -d] && HalfIntegerQ[m] && SixthsQ[m, n] && PolynomialQ[u, x]

BinomialSeriesIntegral[u_, head_, x_Symbol] :=
  False

(* Whether f has five singular points or more, no symmetry to pair them, and is no derivative of its own kind. *)
BeyondAppellQ[f:(u_.*(a_ + b_.*x_)^m_*(1 + x_)^p_*(1 - x_)^q_), x_Symbol] :=
  With[{branches = BranchExponents[f, x]},
    ListQ[branches] && !AllTrue[branches, HalfIntegerQ[#] &] &&
      Length[branches] + If[AnyTrue[FactorsOf[u], ILtQ[PowerExponent[#], 0] &], 1, 0] >= 5 &&
      !MatchQ[ReducePowers[f, x], {_, 0}]] /;
  FreeQ[{a, b}, x] && !IntegerQ[m] && !IntegerQ[p] && !IntegerQ[q]

(* trig-algebraic: Take one of the functions as the variable, and integrate the algebraic function that results.
   Example: (b*Cos[x])^n
   Example: Sech[x]^2/Sqrt[a + b*Tanh[x]^2]
   Example: (a + b*Sin[x])^m*(c + d*Sin[x])^n *)
Int[u_, x_Symbol] :=
  With[{{t, ___} = SimplestForm[u, TrigForms[u, x], x]},
    With[{inner = TrigToAlgebraic[u, t, x]},
      With[{hopeless = TrueQ[BeyondAppellQ[inner, x]]},
        If[hopeless, Unintegrable[u, x], TrigFromAlgebraic[IntHide[inner, x], u, t, x]] /;
        hopeless || IntegrableQ[inner, x]]]] /;
  HoldsTrigQ[u, x] && ListQ[TrigFunctions[u, x]]

(* The sine, cosine and tangent of the angle. The other three functions have the same even and odd parts. *)
SplittingVariables[u_, x_Symbol] :=
  With[{{sine, cosine, tangent, ___} = TrigFunctions[u, x]},
    {sine, cosine, tangent}]

(* trig-even-and-odd: Integrate the even part and the odd part separately.
   Example: (A + B*Cos[x])/(a + b*Sin[x]) *)
Int[u_, x_Symbol] :=
  With[{{t, ___} = Select[SplittingVariables[u, x], MixedNumeratorQ[u, #, x] &]},
    With[{{even, odd} = TrigParts[u, t, x]},
      Int[even, x] + Int[odd, x]]] /;
  ListQ[TrigFunctions[u, x]]

(* trig-half-angle: A rational function of the sine and cosine is rational in the tangent of half the angle.
   Example: Sin[x]^2/(1 + Cos[x] + 2*Sin[x])
   Example: 1/((2 + Sinh[x])*(3 + Cosh[x])) *)
Int[u_, x_Symbol] :=
  With[{{form} = TrigForms[u, HalfAngleTangents[First[TrigFunctions[u, x]]], x]},
    With[{result = InTrigVariable[u, form, x]},
      result /; result =!= False] /;
    RationalFormQ[form] || ElementaryFormQ[form]] /;
  HoldsTrigQ[u, x] && ListQ[TrigFunctions[u, x]]

(* A list of the tangent of half the angle of a function; empty if f is no plain call. *)
HalfAngleTangents[f_] :=
  Which[TrigQ[f], {Tan[Dist[1/2, First[f]]]}, HyperbolicQ[f], {Tanh[Dist[1/2, First[f]]]}, True, {}]

(* trig-conjugate: Multiply above and below by the conjugate of the denominator, and separate the even and odd parts.
   Example: Sqrt[2 + Sin[x]]/(1 + Cos[x]) *)
Int[u_, x_Symbol] :=
  With[{splittings = Map[TrigParts[u, #, x] &, Select[SplittingVariables[u, x], MixedDenominatorQ[u, #, x] &]]},
    With[{{{even, odd}, ___} = Select[splittings, IntegrableQ[Total[#], x] &]},
      Int[even, x] + Int[odd, x]]] /;
  ListQ[TrigFunctions[u, x]]

(* trig-substitution: The integrand is a function of one of the functions, times its derivative.
   Example: E^Cos[x]*Sin[2*x]
   Example: Cosh[x]^3/(a + b*Sqrt[Sinh[x]]) *)
Int[u_, x_Symbol] :=
  With[{{{t, f}, ___} = Select[TrigSubstitutions[u, TrigFunctions[u, x], x], IntegrableQ[Last[#], x] &]},
    Subst[Int[f, x], x, t]] /;
  HoldsTrigQ[u, x] && !InverseHeadQ[Head[u]] && ListQ[TrigFunctions[u, x]]

(* The pairs {t, f} for which u dx is f dt with the shortest f. *)
TrigSubstitutions[u_, variables_, x_Symbol] :=
  With[{found = Select[Map[{#, TrigSubstitute[u, #, x]} &, variables], Last[#] =!= False &]},
    If[found === {}, {}, Cheapest[Map[{LeafCount[Last[#]], #} &, found]]]]

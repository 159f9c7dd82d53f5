Needs["Primitiva`Internal`"]

(* These rules hold for real values of the variable and of the parameters inside Abs, Sign and Floor.
   See docs/internals/pieces.md. *)

(* The argument of an innermost Abs or Sign that holds x; u itself if there is none. Periodic ones come last, since their
   jumps can be summed only where no other argument changes sign. *)
SwitchingArgument[u_, x_Symbol] :=
  With[{arguments = Map[SwitchingArgument[First[#], x] &, CallsOf[u, {Abs, Sign}, x]]},
    First[Join[Select[arguments, CircularCalls[#, x] === {} &], arguments, {u}]]]

(* What u is where v has the sign s. *)
WhereSignIs[u_, v_, s_] :=
  u /. {Abs[v] -> s*v, Sign[v] -> s}

(* abs-power-of-linear: Raise the power of the absolute value by one, keeping the sign of its argument.
   Example: Abs[x]
   Example: 1/Sqrt[Abs[2 - 3*x]] *)
Int[Abs[a_. + b_.*x_]^m_., x_Symbol] :=
  (a + b*x)*Abs[a + b*x]^m/(b*(m + 1)) /;
  FreeQ[{a, b, m}, x] && NeQ[m, -1] && RealValuedQ[a + b*x]

(* abs-power-times-power: Both powers of the variable raise the exponent together.
   Example: x^2*Sqrt[Abs[x]] *)
Int[x_^n_.*Abs[x_]^m_., x_Symbol] :=
  x^(n + 1)*Abs[x]^m/(m + n + 1) /;
  FreeQ[{m, n}, x] && NeQ[m + n, -1] && !ILtQ[m, 0]

(* abs-of-nonnegative: The argument is never negative, so it is its own absolute value.
   Example: x*Abs[1 + x^2] *)
Int[u_, x_Symbol] :=
  With[{v = SwitchingArgument[u, x]},
    Int[WhereSignIs[u, v, 1], x] /; NeverNegativeQ[v]] /;
  HoldsAbsOrSignQ[u, x]

(* log-of-abs-over-argument: The rest is a multiple of the logarithm's derivative.
   Example: Log[Abs[x]]/x *)
Int[u_.*Log[Abs[v_]]^n_., x_Symbol] :=
  With[{c = Simplify[u*v/D[v, x]]},
    c*Log[Abs[v]]^(n + 1)/(n + 1) /; FreeQ[c, x]] /;
  FreeQ[n, x] && NeQ[n, -1] && !FreeQ[v, x] && RealValuedQ[v] && !HoldsAbsOrSignQ[v, x]

(* log-of-abs: Integrate by parts; the logarithm of an absolute value has the derivative of the plain logarithm.
   Example: Log[Abs[x]]
   Example: x*Log[Abs[x^2 - 4]] *)
Int[u_.*Log[Abs[v_]]^n_., x_Symbol] :=
  With[{w = VanishingAntiderivative[u, v, x]},
    w*Log[Abs[v]]^n - n*RealLogarithms[IntHide[Cancel[w*D[v, x]/v]*Log[Abs[v]]^(n - 1), x], x]] /;
  IGtQ[n, 0] && (PolynomialQ[u, x] || v === x && MatchQ[u, x^k_Integer /; k < -1]) &&
    !FreeQ[v, x] && RealValuedQ[v] &&
    (LinearQ[v, x] || n === 1 && RationalFunctionQ[v, x])

(* An antiderivative of u, which for a polynomial u and a linear v vanishes with v. *)
VanishingAntiderivative[u_, v_, x_Symbol] :=
  With[{w = IntHide[u, x]},
    If[LinearQ[v, x] && PolynomialQ[w, x], w - PolynomialRemainder[w, v, x], w]]

(* Takes the absolute value inside each logarithm of a real function, which changes no derivative in a plain sum. *)
RealLogarithms[u_Plus, x_Symbol] :=
  Map[RealLogarithms[#, x] &, u]

RealLogarithms[c_.*Log[v_], x_Symbol] :=
  c*Log[Abs[v]] /;
  FreeQ[c, x] && RealValuedQ[v] && !HoldsAbsOrSignQ[v, x] && !NeverNegativeQ[v]

RealLogarithms[u_, x_Symbol] :=
  u

(* abs-of-complex: Where the argument is not real its absolute value is not plus or minus itself, so decline.
   Example: Abs[1 + E^(I*x)] *)
Int[u_, x_Symbol] :=
  Unintegrable[u, x] /;
  HoldsAbsOrSignQ[u, x] && !RealValuedQ[SwitchingArgument[u, x]]

(* function-of-abs: The integrand is even about the zero of the linear form, so its integral from there is odd.
   Example: E^(-Abs[x])
   Example: 1/Abs[1 + 2*x] *)
Int[u_, x_Symbol] :=
  With[{v = SwitchingArgument[u, x]},
    With[{w = IntOfPiece[u /. Abs[v] -> x, x]},
      With[{joined = JoinAtZeros[v, 0, w /. x -> Abs[v], x]}, joined/Coefficient[v, x] /; !FalseQ[joined]] /;
      FreeQ[w, Int]] /;
    LinearQ[v, x] && RealValuedQ[v] && FreeQ[u /. Abs[v] -> EulerGamma, x]] /;
  HoldsAbsOrSignQ[u, x]

(* sign-cases: Integrate for each sign of the argument, and join the two so that they meet where it changes sign.
   Example: x*Abs[x - 1]
   Example: Abs[x^2 - 2]
   Example: Abs[Sin[x]]
   Example: Sign[x]*E^x *)
Int[u_, x_Symbol] :=
  With[{v = SwitchingArgument[u, x]},
    With[{p = IntOfPiece[WhereSignIs[u, v, 1], x], q = IntOfPiece[WhereSignIs[u, v, -1], x]},
      With[{joined = JoinAtZeros[v, RealLogarithms[Expand[(p + q)/2], x], RealLogarithms[Expand[(p - q)/2], x], x]},
        joined /; !FalseQ[joined]] /;
      FreeQ[{p, q}, Int]] /;
    RealValuedQ[v]] /;
  HoldsAbsOrSignQ[u, x]

(* abs-of-product: The absolute value or sign of a product is the product of those of its factors.
   Example: Abs[a*Sin[x]]
   Example: Abs[x^2 - a^2]
   Example: Sign[x*Cos[x]] *)
Int[u_, x_Symbol] :=
  With[{v = SwitchingArgument[u, x]},
    With[{factors = FactorsOf[Factor[v]]},
      With[{w = u /. {Abs[v] -> Times @@ Map[OfFactor[Abs, #] &, factors], Sign[v] -> Times @@ Map[OfFactor[Sign, #] &, factors]}},
        Int[w, x] /; w =!= u && IntegrableQ[w, x]]]] /;
  HoldsAbsOrSignQ[u, x]

OfFactor[F_, v_^n_Integer] := F[v]^n

OfFactor[F_, v_] := F[v]

(* floor-of-linear: Integrate with the floor held constant, and take out the jumps at its steps.
   Example: Floor[x]
   Example: (x - Floor[x])^2
   Example: E^(-x)*2^Floor[1 + 3*x] *)
Int[u_, x_Symbol] :=
  With[{v = First[First[CallsOf[u, {Floor}, x]]], k = UnusedSymbol[{u, x}]},
    With[{w = IntOfPiece[u /. Floor[v] -> k, x]},
      With[{joined = JoinAtIntegers[v, w, k, x]}, joined /; !FalseQ[joined]] /;
      FreeQ[w, Int] && !HoldsStepQ[w, k] && StepsRepeatQ[w, 1/Coefficient[v, x], x]] /;
    LinearQ[v, x] && RealValuedQ[v]] /;
  HoldsStepQ[u, x] && CallsOf[u, {Floor}, x] =!= {}

(* steps-by-substitution: The integrand is a function of a smooth part times the derivative of that part.
   Example: x*Abs[Sin[x^2]]
   Example: E^x*Floor[E^x] *)
Int[u_, x_Symbol] :=
  With[{{f, inner} = FirstSubstitution[u, Select[InnerParts[u, x], RealValuedQ[#] && !HoldsStepQ[#, x] &], x]},
    Subst[Int[f, x], x, inner]] /;
  HoldsStepQ[u, x] && MayGuessQ[u]

(* real-root-as-sign: A real root is the root of the absolute value, with the sign of the radicand.
   Example: CubeRoot[x^2]
   Example: Surd[x, n] *)
Int[u_, x_Symbol] :=
  With[{w = RootsAsSigns[u, x]}, Int[w, x] /; w =!= u && IntegrableQ[w, x]] /;
  HoldsPiecesQ[u, x]

(* steps-not-joined: The jumps have no closed form, and later rules would take a step for a constant, so decline.
   Example: Floor[x^2]
   Example: Abs[x^5 - x - 1] *)
Int[u_, x_Symbol] :=
  Unintegrable[u, x] /;
  HoldsStepQ[u, x]

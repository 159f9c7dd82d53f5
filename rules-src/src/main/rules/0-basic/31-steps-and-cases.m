(* Unit steps, cases, extremes, roundings, real roots, Re and Im, for a real variable and real parameters.
   What is not done here is written with Abs, Sign and Floor for the next file. See docs/internals/pieces.md. *)

Needs["Primitiva`Internal`"]

(* real-and-imaginary-parts: Write out the real and imaginary parts, the symbols being real.
   Example: Re[E^(I*x)]
   Example: Im[1/(x + I)] *)
Int[u_, x_Symbol] :=
  With[{w = WithoutReAndIm[u, x]}, Int[w, x] /; w =!= u] /;
  HoldsPiecesQ[u, x]

(* cases-of-parameters: The condition does not depend on the variable, so integrate each case by itself.
   Example: Piecewise[{{x, a > 0}}, Sin[x]] *)
Int[u_, x_Symbol] :=
  With[{{condition, p, q} = CasesOfParameters[u, x]},
    DecidedSteps[Piecewise[{{IntHide[p, x], condition}}, IntHide[q, x]]] /; IntegrableQ[p, x] && IntegrableQ[q, x]] /;
  HoldsPiecesQ[u, x]

(* pieces-between-breaks: Integrate between each break and the next, and add constants so that the pieces meet.
   Example: Max[1, x^2]
   Example: Piecewise[{{x^2, x < 1}, {2 - x, x < 2}}, 0]
   Example: E^x*UnitStep[x - 1] *)
Int[u_, x_Symbol] :=
  With[{{pieces, breaks} = PiecesAndBreaks[u, x]},
    With[{ends = Join[{-Infinity}, breaks, {Infinity}]},
      With[{parts = Table[LogarithmsBetween[IntOfPiece[pieces[[i]], x], ends[[i]], ends[[i + 1]], x], {i, Length[pieces]}]},
        ShortestOfPieces[MeetingPieces[First[parts], Rest[parts], breaks, x], breaks, u, x] /;
        FreeQ[parts, Int]]]] /;
  HoldsPiecesQ[u, x]

(* w and the pieces after it, each raised to meet the one before it at their break. *)
MeetingPieces[w_, rest_, breaks_, x_Symbol] :=
  {w} /;
  rest === {}

MeetingPieces[w_, rest_, breaks_, x_Symbol] :=
  With[{z = First[breaks], next = First[rest]},
    Join[{w},
      MeetingPieces[next + ShortValue[EdgeValue[w, z, -1, x] - EdgeValue[next, z, 1, x]], Rest[rest], Rest[breaks], x]]]

(* Makes each logarithm of a real function real between two points, which changes no derivative in a plain sum. *)
LogarithmsBetween[u_Plus, from_, to_, x_Symbol] :=
  Map[LogarithmsBetween[#, from, to, x] &, u]

LogarithmsBetween[c_.*Log[v_], from_, to_, x_Symbol] :=
  With[{{first, changes, _} = SignChanges[v, from, to, x]},
    c*Log[If[changes === {}, first*v, Abs[v]]]] /;
  FreeQ[c, x] && !FreeQ[v, x] && RationalFunctionQ[v, x] && RealValuedQ[v]

LogarithmsBetween[u_, from_, to_, x_Symbol] :=
  u

(* function-of-remainder: Each whole period adds the same amount, and the remainder adds the rest.
   Example: Mod[x, 2]
   Example: E^Mod[1 + 2*x, a] *)
Int[u_, x_Symbol] :=
  With[{{remainder, v, m} = FirstRemainder[u, x]},
    With[{w = IntOfPiece[u /. remainder -> x, x]},
      ((w /. x -> remainder) + ((w /. x -> m) - (w /. x -> 0))*Floor[v/m])/Coefficient[v, x] /;
      FreeQ[w, Int] && SmoothEverywhereQ[w, x]] /;
    LinearQ[v, x] && FreeQ[m, x] && RealValuedQ[v/m] && FreeQ[u /. remainder -> EulerGamma, x]] /;
  HoldsPiecesQ[u, x]

(* cases-as-steps: Write cases, maxima and minima with unit steps, and roundings with the floor.
   Example: Max[x, a]
   Example: Piecewise[{{x, x < a}}, 1]
   Example: x*Ceiling[x] *)
Int[u_, x_Symbol] :=
  With[{w = InUnitSteps[u, x]}, Int[w, x] /; w =!= u && IntegrableQ[w, x]] /;
  HoldsPiecesQ[u, x]

(* step-of-linear: Integrate with the step off and on, and switch on the difference, which starts from zero at the break.
   Example: (x - a)^2*HeavisideTheta[x - a]
   Example: Cos[x]*UnitStep[x - a]*UnitStep[b - x] *)
Int[u_, x_Symbol] :=
  With[{{step, v} = LinearStep[u, x]},
    With[{p = IntOfPiece[WhereLinearHasSign[u, v, 1, x], x], q = IntOfPiece[WhereLinearHasSign[u, v, -1, x], x],
        z = WhereLinearIs[v, 0, x], slope = Coefficient[v, x]},
      q + SwitchedOn[p - q - EdgeValue[p, z, slope, x] + EdgeValue[q, z, -slope, x], step, x] /;
      FreeQ[{p, q}, Int]] /;
    RealValuedQ[v]] /;
  HoldsPiecesQ[u, x]

(* step-as-sign: A unit step is half of one plus the sign of its argument.
   Example: HeavisideTheta[Sin[x]]
   Example: UnitStep[x^2 - a] *)
Int[u_, x_Symbol] :=
  With[{w = StepsAsSigns[u, x]}, Int[w, x] /; w =!= u && IntegrableQ[w, x]] /;
  HoldsPiecesQ[u, x]

(* real-root-of-linear: Take the real root for the new variable; an odd power undoes it on the whole line.
   Example: CubeRoot[x]
   Example: x/Surd[1 + 2*x, 5] *)
Int[u_, x_Symbol] :=
  With[{{root, v, n} = LinearRealRoot[u, x], t = UnusedSymbol[{u, x}]},
    With[{f = ((u /. root -> t) /. x -> WhereLinearIs[v, t^n, x]) /. t -> x},
      With[{w = IntOfPiece[n*x^(n - 1)*f/Coefficient[v, x], x]},
        LowerRootPowers[RealLogarithms[w, x] /. x -> root] /; FreeQ[w, Int]]] /;
    OddQ[n] && RealValuedQ[v]] /;
  HoldsPiecesQ[u, x]

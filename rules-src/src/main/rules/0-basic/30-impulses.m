(* DiracDelta and its derivatives, for a real variable and real parameters. See docs/internals/pieces.md. *)

Needs["Primitiva`Internal`"]

(* impulse: An impulse adds a step at each zero of its argument, as high as the other factor over the slope there.
   Example: Cos[x]*DiracDelta[x - a]
   Example: x*DiracDelta[x^2 - 2]
   Example: DiracDelta[Sin[x]] *)
Int[u_, x_Symbol] :=
  With[{{w, v, n, rest} = ImpulseParts[u, x]},
    With[{stairs = StairsOfImpulse[w, v, x]}, stairs + Int[rest, x] /; !FalseQ[stairs]] /;
    n === 0] /;
  HoldsImpulseQ[u, x]

(* impulse-derivative: Integrate by parts, which moves one derivative from the impulse to the other factor.
   Example: E^x*DiracDelta'[x - 1]
   Example: x*DiracDelta''[2*x - a] *)
Int[u_, x_Symbol] :=
  With[{{w, v, n, rest} = ImpulseParts[u, x]},
    With[{f = w/D[v, x], lower = ImpulseOfOrder[v, n - 1]},
      f*lower - Int[D[f, x]*lower, x] + Int[rest, x] /; !FalseQ[StairsOfImpulse[f, v, x]]] /;
    IGtQ[n, 0]] /;
  HoldsImpulseQ[u, x]

(* impulse-not-sifted: The impulse meets a jump, a pole, another impulse or a zero that is not simple, so decline.
   Example: DiracDelta[x^2]
   Example: Sign[x]*DiracDelta[x] *)
Int[u_, x_Symbol] :=
  Unintegrable[u, x] /;
  HoldsImpulseQ[u, x]

(* The integral of w*DiracDelta[v]; False unless all zeros of v are found and are simple. *)
StairsOfImpulse[w_, v_, x_Symbol] :=
  StepOfImpulse[w, v, WhereLinearIs[v, 0, x], x] /;
  LinearQ[v, x] && RealValuedQ[v]

StairsOfImpulse[w_, v_Times, x_Symbol] :=
  With[{c = FreeFactors[v, x]},
    StairsOfImpulse[w/Abs[c], NonfreeFactors[v, x], x] /; c =!= 1 && RealValuedQ[c]]

(* Zeros that repeat: a floor counts the impulses that x has passed in each row. The search misses a double zero at the
   very end of a period, so it looks there again. *)
StairsOfImpulse[w_, v_, x_Symbol] :=
  With[{{_[angle], ___} = Select[CircularCalls[v, x], LinearQ[First[#], x] &]},
    With[{wave = WaveOfAngle[v, angle, x], slope = Coefficient[angle, x]},
      With[{period = If[EqQ[wave /. x -> x + Pi, -wave], Pi, PeriodInTurns[wave, 1, x]]},
        With[{zeros = SimpleZeros[wave, -1/1009, period - 1/1009, x]},
          With[{rows = Table[RowOfImpulses[w, v, z, angle, period, x], {z, zeros}]},
            DecidedSteps[Sign[slope]]*Total[rows] /; !MemberQ[rows, False]] /;
          ListQ[zeros] && ListQ[SimpleZeros[wave, -1, 1, x]]] /;
        !FalseQ[period] && StepsRepeatQ[w, period/slope, x]]]] /;
  RealValuedQ[v]

StairsOfImpulse[w_, v_, x_Symbol] :=
  With[{zeros = SimpleZeros[v, -Infinity, Infinity, x]},
    Sum[StepOfImpulse[w, v, z, x], {z, zeros}] /; ListQ[zeros]] /;
  CircularCalls[v, x] === {} && FreeQ[v, Floor] && !HoldsPiecesQ[v, x]

(* Distinct linear factors with parameters. *)
StairsOfImpulse[w_, v_, x_Symbol] :=
  With[{factors = Select[FactorsOf[Factor[v]], !FreeQ[#, x] &]},
    Sum[StepOfImpulse[w, v, WhereLinearIs[factor, 0, x], x], {factor, factors}] /;
    AllTrue[factors, LinearQ[#, x] &]] /;
  PolynomialQ[v, x] && RealValuedQ[v]

(* A quadratic with parameters, whose two steps count only if its roots are real. *)
StairsOfImpulse[w_, v_, x_Symbol] :=
  With[{a = Coefficient[v, x, 2]},
    With[{middle = -Coefficient[v, x, 1]/(2*a)},
      With[{square = Expand[-(v /. x -> middle)/a]},
        DecidedSteps[HeavisideTheta[square]*
          Sum[StepOfImpulse[w, v, middle + side*Sqrt[Abs[square]], x], {side, {-1, 1}}]] /;
        NeQ[square, 0]]]] /;
  QuadraticQ[v, x] && RealValuedQ[v]

StairsOfImpulse[w_, v_, x_Symbol] :=
  False

WeightOfImpulse[w_, v_, z_, x_Symbol] :=
  ShortValue[DecidedSteps[ContinuousValue[w, z, x]/Abs[ShortValue[D[v, x] /. x -> z]]]]

StepOfImpulse[w_, v_, z_, x_Symbol] :=
  WeightOfImpulse[w, v, z, x]*HeavisideTheta[x - z]

RowOfImpulses[w_, v_, z_, angle_, period_, x_Symbol] :=
  SumOfSamples[
    Table[WeightOfImpulse[w, v, WhereLinearIs[angle, z + n*period, x], x], {n, $SampleIndices}],
    Floor[(angle - z)/period]]

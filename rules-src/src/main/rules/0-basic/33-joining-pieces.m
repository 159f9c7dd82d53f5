(* How the antiderivatives of the pieces become one that is continuous, with the right value at each break too.
   See docs/internals/pieces.md. *)

Needs["Primitiva`Internal`"]

(* A substitution leaves jumps such as those of ArcTan[Tan[x]], which the last pass cannot take out after joining. *)
IntOfPiece[u_, x_Symbol] :=
  With[{w = IntHide[u, x]},
    If[FreeQ[w, Int] && !FreeQ[w, ArcTan], ShortPiece[w, x], w]]

(* c + Sign[v]*s, less a step function with the same jumps at the zeros of v; False if none is found. *)
JoinAtZeros[v_, c_, s_, x_Symbol] :=
  False /;
  HoldsStepQ[v, x]

(* One zero: the signed part is shifted to vanish there. *)
JoinAtZeros[v_, c_, s_, x_Symbol] :=
  With[{z = WhereLinearIs[v, 0, x]},
    c + Sign[v]*(s - MeanAt[s, z, x]) - StepOfPieces[c, s, z, 0, x]] /;
  LinearQ[v, x]

(* Zeros that repeat. *)
JoinAtZeros[v_, c_, s_, x_Symbol] :=
  With[{{_[angle], ___} = Select[CircularCalls[v, x], LinearQ[First[#], x] &]},
    JoinPeriodic[WaveOfAngle[v, angle, x], angle, c, s, x]]

(* Finitely many zeros. Where v only touches the axis Sign[v] is 0 at a single point, so there the sign is spelled out. *)
JoinAtZeros[v_, c_, s_, x_Symbol] :=
  With[{{first, changes, touches} = SignChanges[v, -Infinity, Infinity, x]},
    c + If[touches, first + Sum[rise + rise*Sign[x - z], {{z, rise}, changes}], Sign[v]]*s -
      Sum[StepOfPieces[c, s, z, rise, x], {{z, rise}, changes}]] /;
  CircularCalls[v, x] === {}

(* A quadratic with parameters, which does not factor. Its two steps count only if its roots are real. *)
JoinAtZeros[v_, c_, s_, x_Symbol] :=
  With[{a = Coefficient[v, x, 2]},
    With[{middle = -Coefficient[v, x, 1]/(2*a)},
      With[{square = Expand[-(v /. x -> middle)/a]},
        c + Sign[v]*s - (1 + Sign[square])/2*
          (StepOfPieces[c, s, middle + Sqrt[Abs[square]], Sign[a], x] +
            StepOfPieces[c, s, middle - Sqrt[Abs[square]], -Sign[a], x])]]] /;
  QuadraticQ[v, x] && AnyTrue[FactorsOf[If[SumQ[v], Factor[v], v]], QuadraticQ[PowerBase[#], x] &]

JoinAtZeros[v_, c_, s_, x_Symbol] :=
  False

(* The jump of c + sign*s at z, where the sign goes up by 2*rise. *)
JumpOfPieces[c_, s_, z_, rise_, x_Symbol] :=
  ShortValue[JumpAt[c, z, x] + If[rise === 0, 0, 2*rise*MeanAt[s, z, x]]]

(* A step at z with that jump. *)
StepOfPieces[c_, s_, z_, rise_, x_Symbol] :=
  JumpOfPieces[c, s, z, rise, x]*Sign[x - z]/2

(* A wave that changes its sign over half a turn, as Sin does, has half as many rows of jumps. *)
JoinPeriodic[wave_, angle_, c_, s_, x_Symbol] :=
  With[{joined = JoinRows[wave, angle, Pi, -1, c, s, x]},
    joined /; !FalseQ[joined]] /;
  EqQ[wave /. x -> x + Pi, -wave]

JoinPeriodic[wave_, angle_, c_, s_, x_Symbol] :=
  With[{period = PeriodInTurns[wave, 1, x]},
    If[FalseQ[period], False, JoinRows[wave, angle, period, 1, c, s, x]]]

(* The wave is multiplied by flip from one period to the next. Each of its zeros in one period starts a row of jumps.
   The period begins just before 0, at a point that is no zero of a simple wave. *)
JoinRows[wave_, angle_, period_, flip_, c_, s_, x_Symbol] :=
  With[{{first, changes, _} = SignChanges[wave, -1/1009, period - 1/1009, x]},
    With[{rows = Table[RowOfJumps[z, rise, angle, period, flip, c, s, x], {{z, rise}, changes}]},
      c + SignByCounts[first, changes, angle, period, flip]*s - Total[rows] /;
      !MemberQ[rows, False]]] /;
  StepsRepeatQ[c + s, period/Coefficient[angle, x], x]

JoinRows[wave_, angle_, period_, flip_, c_, s_, x_Symbol] :=
  False

(* The sum of the jumps that x has passed in the row of the zero z; False if it has no closed form. *)
RowOfJumps[z_, rise_, angle_, period_, flip_, c_, s_, x_Symbol] :=
  With[{alternate = RepeatsAfterQ[c, s, 2*period/Coefficient[angle, x], x]},
    With[{jumps = Table[JumpOfPieces[c, s, WhereLinearIs[angle, z + n*period, x], flip^n*rise, x],
        {n, If[alternate, {0, 1}, $SampleIndices]}]},
      SumOfSamples[If[alternate, Table[If[EvenQ[n], First[jumps], Last[jumps]], {n, $SampleIndices}], jumps],
        Floor[(angle - z)/period]]]]

(* Whether a shift plainly leaves s as it is, and adds to c only what is smooth. *)
RepeatsAfterQ[c_, s_, shift_, x_Symbol] :=
  Shifted[s, shift, x] === Shifted[s, 0, x] && PolynomialQ[Shifted[c, shift, x] - Shifted[c, 0, x], x]

(* The sign of the wave, written with the floors that count the jumps, so that both switch together. *)
SignByCounts[first_, changes_, angle_, period_, flip_] :=
  If[flip === 1,
    first + Sum[2*rise*Floor[(angle - z)/period], {{z, rise}, changes}],
    first*Product[-(-1)^Floor[(angle - z)/period], {{z, rise}, changes}]]

(* w with Floor[v] for k, less the sum of its jumps at the steps of the floor, for a linear v.
   False if that sum has no closed form. *)
JoinAtIntegers[v_, w_, k_, x_Symbol] :=
  With[{sum = SumOfFormula[(w - (w /. k -> k - 1)) /. x -> WhereLinearIs[v, k, x], k]},
    If[FalseQ[sum], False, (w - sum) /. k -> Floor[v]]]

(* Whether every step in u switches alike in each period, so that a few periods speak for all. *)
StepsRepeatQ[u_, period_, x_Symbol] :=
  !HoldsPiecesQ[u, x] && AllTrue[CallsOf[u, {Abs, Sign, Floor}, x],
    With[{shift = Expand[(First[#] /. x -> x + period) - First[#]]},
      Head[#] === Floor && IntegerQ[shift] || EqQ[shift, 0]] &]

(* v as a function of the angle, with x for the angle. *)
WaveOfAngle[v_, angle_, x_Symbol] :=
  With[{wave = v /. angle -> x},
    If[EqQ[wave /. x -> angle, v], wave, v /. x -> WhereLinearIs[angle, x, x]]]

(* The least period of n to 12 whole turns; False if there is none. *)
PeriodInTurns[wave_, n_, x_Symbol] :=
  Which[n > 12, False, EqQ[wave /. x -> x + 2*n*Pi, wave], 2*n*Pi, True, PeriodInTurns[wave, n + 1, x]]

(* The x at which the linear v has a value. *)
WhereLinearIs[v_, value_, x_Symbol] :=
  Expand[(value - Coefficient[v, x, 0])/Coefficient[v, x, 1]]

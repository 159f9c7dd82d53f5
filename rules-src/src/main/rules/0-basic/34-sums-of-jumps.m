(* Sums of simple sequences, which are recognised from samples. See docs/internals/pieces.md. *)

Needs["Primitiva`Internal`"]

(* Where a sequence is sampled. The eight consecutive indices give the formula, and the far ones test it. *)
$SampleIndices = {0, 1, 2, 3, 4, 5, 6, 7, -1009, 1012}

(* The sum up to the index n, but for a constant; False unless the sequence is polynomial or geometric. *)
SumOfSamples[s_, n_] :=
  First[s]*n /;
  AllTrue[s, # === First[s] &]

SumOfSamples[s_, n_] :=
  With[{k = UnusedSymbol[s]},
    With[{sum = FittedSum[s, k]},
      If[SumsSamplesQ[sum, k, s], sum /. k -> n, False]]]

FittedSum[s_, k_] :=
  With[{terms = NewtonTerms[Table[Expand[s[[i + 1]] - s[[i]]], {i, 7}], 1, k]},
    First[s]*k + terms /; !FalseQ[terms]]

FittedSum[s_, k_] :=
  With[{ratio = ShortValue[s[[2]]/First[s]]},
    s[[2]]*ratio^k/(ratio - 1) /; NeQ[ratio, 1]] /;
  NeQ[First[s], 0] && NeQ[s[[2]], 0]

FittedSum[s_, k_] :=
  False

(* Newton's series for the sum, from the differences d of order j on; False unless the differences end. *)
NewtonTerms[d_, j_, k_] :=
  0 /;
  AllTrue[d, EqQ[#, 0] &]

NewtonTerms[d_, j_, k_] :=
  With[{rest = NewtonTerms[Table[Expand[d[[i + 1]] - d[[i]]], {i, Length[d] - 1}], j + 1, k]},
    First[d]*Binomial[k + 1, j + 1] + rest /; !FalseQ[rest]] /;
  Length[d] > 2

NewtonTerms[d_, j_, k_] :=
  False

(* The same for a formula in k. Polynomials times sines and cosines are summed term by term. *)
SumOfFormula[u_, k_] :=
  With[{terms = Expand[u]},
    With[{sums = Map[SumByParts[#, k] &, If[SumQ[terms], List @@ terms, {terms}]]},
      Total[sums] /; !MemberQ[sums, False]]] /;
  CircularCalls[u, k] =!= {}

(* Any other may also obey a recurrence of order two, as k*2^k does. *)
SumOfFormula[u_, k_] :=
  With[{s = Table[ShortValue[u /. k -> i], {i, $SampleIndices}]},
    With[{sum = SumOfSamples[s, k]},
      If[FalseQ[sum], SumByRecurrence[u, k, s], sum]]]

(* Abel's summation of a polynomial p times a wave. Each round lowers the degree of p. *)
SumByParts[p_.*F_[v_], k_] :=
  With[{half = Coefficient[v, k]/2},
    With[{G = If[F === Sin, Cos, Sin], c = If[F === Sin, -1, 1]/(2*Sin[half]), change = Expand[p - (p /. k -> k - 1)]},
      c*p*G[Expand[v + half]] - If[change === 0, 0, c*SumByParts[change*G[Expand[v - half]], k]]] /;
    NeQ[Sin[half], 0]] /;
  MemberQ[{Sin, Cos}, F] && LinearQ[v, k] && PolynomialQ[p, k]

SumByParts[p_, k_] :=
  SumOfFormula[p, k] /;
  CircularCalls[p, k] === {}

SumByParts[u_, k_] :=
  False

(* Each sample is a times the one before it, plus b times the one before that. *)
SumByRecurrence[u_, k_, s_] :=
  With[{{s0, s1, s2, s3, ___} = s},
    With[{determinant = s1^2 - s0*s2},
      With[{a = ShortValue[(s1*s2 - s0*s3)/determinant], b = ShortValue[(s1*s3 - s2^2)/determinant]},
        With[{sum = ShortValue[(b*u + (u /. k -> k + 1))/(a + b - 1)]},
          sum /; SumsSamplesQ[sum, k, s]] /;
        NeQ[a + b, 1]] /;
      NeQ[determinant, 0]]]

SumByRecurrence[u_, k_, s_] :=
  False

(* Whether a sum grows by each sample at that sample's index. *)
SumsSamplesQ[sum_, k_, s_] :=
  !FalseQ[sum] &&
    AllTrue[Table[i, {i, Length[s]}],
      With[{n = $SampleIndices[[#]]}, EqQ[Expand[(sum /. k -> n) - (sum /. k -> n - 1) - s[[#]]], 0]] &]

CircularCalls[u_, x_Symbol] :=
  CallsOf[u, {Sin, Cos, Tan, Cot, Sec, Csc}, x]

Needs["Primitiva`Internal`"]

(* ByMellin[u, end, x] is the integral from 0 to an end of 1 or Infinity, with its condition, or False. Each term is
   continued analytically in its exponent, so only the sum need converge. *)

ByMellin[u_, end_, x_] :=
  With[{{terms, pieces, condition} = MellinPieces[u, end, x]},
    ConditionalExpression[
      Assuming[condition, ShortProducts[Sum[ValueOfTerm[terms[[i]], pieces[[i]], x], {i, Length[terms]}]]],
      condition]]

(* A hyperbolic function that is no series against a weight joins the exponentials. *)

ByMellin[u_, end_, x_] :=
  ByMellin[u /. {Sinh[v_] :> (E^v - E^(-v))/2, Cosh[v_] :> (E^v + E^(-v))/2}, end, x] /;
  !FreeQ[u, Sinh] || !FreeQ[u, Cosh]

(* A special function that the table lacks may be elementary at its degree. *)

ByMellin[u_, end_, x_] :=
  With[{v = u /. Map[# -> WrittenOut[#] &, FurtherCallsIn[u, x]]}, ByMellin[v, end, x] /; v =!= u]

ByMellin[_, _, _] := False

MellinPieces[u_, end_, x_] :=
  Module[{terms, real, pieces, scales, ends},
    {terms, real} = PowerTerms[u, end, x];
    pieces = Assuming[real, Map[Function[{{_, alpha, _, functions}}, Transformed[alpha, functions, x]], terms]];
    scales = AllOf[Append[Map[If[ListQ[#], #[[2]], False] &, pieces], real]];
    ends = If[FalseQ[scales], False,
      Assuming[scales, EndConditions[Table[{terms[[i, 3]], pieces[[i, 3]]}, {i, Length[terms]}], u, end, x]]];
    {terms, pieces, AllOf[{scales, ends}]} /;
    !FalseQ[ends]]

ValueOfTerm[{c_, _, logarithms_, _}, {parts_, _, margins_}, x_] :=
  c*FinitePart[NamedSum[UnperturbedParts[parts, margins, logarithms], x], logarithms]

(* A series against a weight comes before Parseval's formula, as it needs no sign of its argument. *)

Transformed[alpha_, {}, x_] := TransformOfPower[alpha]

Transformed[alpha_, {f_}, x_] :=
  With[{m = Transform[f, x, TransformVariable[x]]}, TransformOfOne[alpha, m] /; ListQ[m]]

Transformed[alpha_, {f_, g_}, x_] := With[{piece = Weighted[alpha, f, SeriesForm[g, x], x]}, piece /; ListQ[piece]]

Transformed[alpha_, {f_, g_}, x_] :=
  With[{piece = Weighted[alpha, g, SeriesForm[f, x], x]}, piece /; ListQ[piece]] /;
  !ListQ[f]

Transformed[alpha_, {f_, g_}, x_] :=
  With[{m = Transform[f, x, TransformVariable[x]], n = Transform[g, x, TransformVariable[x]]},
    TransformOfTwo[alpha, m, n] /;
    ListQ[m] && ListQ[n]]

Transformed[alpha_, {f_, g_, h_}, x_] :=
  Weighted[alpha, f, ProductSeries[SeriesForm[g, x], SeriesForm[h, x]], x]

Weighted[alpha_, f_, series_List, x_] :=
  With[{m = Transform[f, x, TransformVariable[x]]}, TransformOfSeries[alpha, m, series] /; ListQ[m]]

NamedQ[u_] :=
  !FalseQ[u] && AllTrue[{HypergeometricPFQ, Hypergeometric2F1, Hypergeometric1F1, HypergeometricU}, FreeQ[u, #] &]

(* Of the kind of Euler's Beta integral: powers and logarithms of x and of one binomial that vanishes at 1, with something
   that keeps an antiderivative from being as good. *)

BetaKindQ[u_, x_] :=
  With[{{terms, _} = PowerTerms[u, 1, x]},
    AllTrue[terms, Length[Last[#]] == 1 &] &&
    AnyTrue[terms, Function[{{_, _, _, {{e, _}}}}, !IntegerQ[e]]]]

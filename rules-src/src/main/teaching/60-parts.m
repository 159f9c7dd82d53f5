Needs["Primitiva`Internal`"]

(* parts-twice: Integrate by parts twice, and solve for the integral, which has come back.
   Example: E^x*Sin[x]
   Example: E^(a*x)*Cos[b*x + 1]
   Example: 2^x*Sin[3*x] *)
Int[c_^y_*F_[z_], x_Symbol] :=
  With[{f = c^y*F[z], k = Coefficient[y, x]*Log[c], b = Coefficient[z, x], next = NonfreeFactors[D[F[z], x], x]},
    With[{v = c^y/k, first = FreeFactors[D[F[z], x], x]/k, second = FreeFactors[D[next, x], x]/k},
      With[{known = F[z]*v - first*next*v},
        Explained["parts",
          {{PartsProse["Integrate by parts", F[z], c^y, v, x], {Int[f, x], F[z]*v - first*Int[c^y*next, x]}},
            {PartsProse["Integrate by parts again", next, c^y, v, x], {Int[f, x], known + first*second*Int[f, x]}}},
          {"The integral has come back. Move it to the left side, and divide by ", 1 + b^2/k^2, "."},
          Dist[Together[1/(1 + b^2/k^2)], known]]]]] /;
  FreeQ[c, x] && (F === Sin || F === Cos) && LinearQ[{y, z}, x]

PartsProse[start_, u_, dv_, v_, x_] :=
  {start, ", with ", {{"u", u}, {"dv", dv*"dx"}}, ", so that ", {{"du", Slope[u, x]*"dx"}, {"v", v}}, "."}

(* Three derivatives have a shorter form on the real line. *)
Slope[F_[z_]^n_., x_] :=
  n*F[z]^(n - 1)*D[z, x]/Sqrt[z^2 - 1]*Which[F === ArcCosh, 1, F === ArcSec, 1/Abs[z], True, -1/Abs[z]] /;
  (F === ArcCosh || F === ArcSec || F === ArcCsc) && LinearQ[z, x] && IGtQ[n, 0] && OnRealLineQ[x] && RealValuedQ[z]
Slope[u_, x_] := Shortest[D[u, x], x]

(* f, or f over one denominator if that is shorter or clears a fraction within a fraction. *)
Shortest[f_, x_] :=
  With[{g = WithoutWaveQuotients[Together[f], x]},
    If[LeafCount[g] < LeafCount[f] || RationalFunctionQ[f, x] && !PolynomialQ[Denominator[f], x], g, f]]

(* parts: Integrate by parts.
   Example: x*Cos[x]
   Example: (1 + x^2)*E^(2*x)
   Example: Log[x]
   Example: x*ArcTan[x]
   Example: ArcCosh[2*x]
   Example: ArcSec[x]
   Example: x*ArcCsc[x]
   Example: x*E^x/(1 + x)^2 *)
Int[f_, x_Symbol] :=
  With[{u = PartToDifferentiate[f, x]},
    With[{v = PartIntegral[f/u, x]},
      With[{rest = If[SumQ[v] && LinearQ[u, x], Dist[Slope[u, x], v], Shortest[v*Slope[u, x], x]]},
        Explained["parts", PartsProse["Integrate by parts", u, f/u, v, x], u*v - Pulled[rest, x]] /;
        PolynomialQ[u, x] || !InverseFunctionFreeQ[u, x] || LeafCount[rest] < LeafCount[u] + 3] /;
      FreeQ[v, Int] && FreeQ[v, Abs] && (InverseFunctionFreeQ[v, x] || FreeQ[v, Log] && !PolynomialQ[u, x])] /;
    !FreeQ[u, x]] /;
  !AlgebraicQ[f, x] && !SumQ[f]

(* Logarithms and inverse functions come first; then all but the reciprocal of a square; then a polynomial, which
   leaves one x to a function of x^2. It is 1 if there is no such part. *)
PartToDifferentiate[f_, x_] :=
  With[{
      inverse = Select[FactorsOf[f], !InverseFunctionFreeQ[#, x] &],
      polynomial = Times @@ Select[FactorsOf[f], PolynomialQ[#, x] &],
      pole = Select[FactorsOf[f], LinearQ[PowerBase[#], x] && PowerExponent[#] == -2 &]},
    Which[
      inverse =!= {},
        If[Length[inverse] <= 2 && AllTrue[inverse,
            IGtQ[PowerExponent[#], 0] && InverseFunctionQ[NonfreeFactors[NonfreeTerms[PowerBase[#], x], x]] &],
          Times @@ inverse, 1],
      pole =!= {}, f/First[pole],
      AnyTrue[FactorsOf[f/polynomial], AlgebraicQ[#, x] &], 1,
      FreeQ[f/polynomial /. x^2 -> 1, x] && PolynomialQ[polynomial/x, x], polynomial/x,
      True, polynomial]]

PartIntegral[dv_, x_] :=
  With[{known = Quoted[dv, x]}, If[FalseQ[known], IntHide[dv, x], First[known]]]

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
   Example: x*E^x/(1 + x)^2 *)
Int[f_, x_Symbol] :=
  With[{u = PartToDifferentiate[f, x]},
    With[{v = PartIntegral[f/u, x]},
      With[{rest = Shortest[v*Slope[u, x], x]},
        Explained["parts", PartsProse["Integrate by parts", u, f/u, v, x], u*v - Pulled[rest, x]] /;
        FreeQ[rest, Abs] && (PolynomialQ[u, x] || !InverseFunctionFreeQ[u, x] || LeafCount[rest] < LeafCount[u] + 3)] /;
      FreeQ[v, Int] && (InverseFunctionFreeQ[v, x] || FreeQ[v, Log] && !PolynomialQ[u, x])] /;
    !FreeQ[u, x]] /;
  !AlgebraicQ[f, x] && !SumQ[f]

(* Logarithms and inverse functions come first, then a polynomial, and last all but a power that is easily raised. *)
PartToDifferentiate[f_, x_] :=
  With[{
      inverse = Select[FactorsOf[f], !InverseFunctionFreeQ[#, x] &],
      polynomial = Times @@ Select[FactorsOf[f], PolynomialQ[#, x] &],
      pole = Select[FactorsOf[f], LinearQ[PowerBase[#], x] && PowerExponent[#] == -2 &]},
    Which[
      inverse =!= {},
        If[Length[inverse] <= 2 && AllTrue[inverse, IGtQ[PowerExponent[#], 0] && InverseSumQ[PowerBase[#], x] &],
          Times @@ inverse, 1],
      pole =!= {}, f/First[pole],
      AllTrue[FactorsOf[f/polynomial], !AlgebraicQ[#, x] &], PolynomialPart[polynomial, f/polynomial, x],
      True, 1]]

InverseSumQ[u_, x_] := InverseFunctionQ[NonfreeFactors[NonfreeTerms[u, x], x]]

(* A function of x^2 keeps one x, without which it has no integral. *)
PolynomialPart[p_, rest_, x_] :=
  If[FreeQ[rest /. x^2 -> 1, x] && PolynomialQ[p/x, x], p/x, p]

PartIntegral[dv_, x_] :=
  With[{known = Quoted[dv, x]}, If[FalseQ[known], IntHide[dv, x], First[known]]]

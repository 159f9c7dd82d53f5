(* A power of a + b*$Arc[c*x], for an inverse tangent or cotangent, times a rational function, or times one over a root
   of the quadratic 1 + $Bend*c^2*x^2. The derivative of $Arc[z] is $Slope/(1 + $Bend*z^2). With z = $Top[t]/$Bottom[t]
   that quadratic is $Unit/$Bottom[t]^2. *)
TwinTable[InverseTangents, {$Arc, $Top, $Bottom, $Slope, $Bend, $Unit},
  "arctan" -> {ArcTan, Sin, Cos, 1, 1, 1},
  "arccot" -> {ArcCot, Cos, Sin, -1, 1, 1},
  "arctanh" -> {ArcTanh, Sinh, Cosh, 1, -1, 1},
  "arccoth" -> {ArcCoth, Cosh, Sinh, 1, -1, -1}]

(* The square root of a multiple of q that is a factor of u; 1 if there is none. *)
RootOfMultiple[u_, q_, x_] :=
  With[{{root} = Select[FactorsOf[u], HalfIntegerQ[PowerExponent[#]] && QuadraticQ[PowerBase[#], x] &]},
    Sqrt[PowerBase[root]] /; FreeQ[Together[PowerBase[root]/q], x]]

RootOfMultiple[u_, q_, x_] := 1

(* {p, k} such that the rational function s is p/q^k, for a polynomial p of degree at most 2*k + excess; or else False. *)
OverPowerOf[s_, q_, excess_, x_] :=
  With[{k = Exponent[Denominator[Together[s]], x]},
    With[{j = If[PolynomialQ[Together[s*q^Floor[k/2]], x], Floor[k/2], k]},
      With[{p = Together[s*q^j]}, If[PolynomialQ[p, x] && Exponent[p, x] <= 2*j + excess, {p, j}, False]]]]

(* Whether u*dx is a polynomial in the sine and cosine of the angle whose tangent q is built on. *)
WaveInAngleQ[u_, q_, x_] :=
  With[{r = RootOfMultiple[u, q, x]},
    With[{s = RationalBeside[u, r, x]}, !FalseQ[s] && ListQ[OverPowerOf[s, q, If[r === 1, -2, -1], x]]]]

BeginTwins[InverseTangents]

(* tangent-arc-over-quadratic: The integrand is a power of a + b*$Arc times its derivative.
   Example: (a + b*$Arc[c*x])^n/(d + $Bend*c^2*d*x^2)
   Example: 1/((1 + $Bend*x^2)*$Arc[x]) *)
Int[(a_. + b_.*$Arc[c_.*x_])^n_./(d_ + e_.*x_^2), x_Symbol] :=
  $Slope/(b*c*d)*If[EqQ[n, -1], Log[a + b*$Arc[c*x]], (a + b*$Arc[c*x])^(n + 1)/(n + 1)] /;
  FreeQ[{a, b, c, d, e, n}, x] && EqQ[e, $Bend*c^2*d]

(* tangent-arc-over-x: Write $Arc with two logarithms, each of which gives a dilogarithm.
   Example: (a + b*$Arc[c*x])/x *)
Int[(a_. + b_.*$Arc[c_.*x_])/x_, x_Symbol] :=
  With[{i = Sqrt[-$Bend], side = If[$Top[0] === 0, 1, -1]},
    a*Log[x] + side*b*(PolyLog[2, i*(c*x)^side] - PolyLog[2, -i*(c*x)^side])/(2*i)] /;
  FreeQ[{a, b, c}, x]

(* tangent-arc-times-logarithm: Integrate by parts against the integral of the polynomial that is odd at the roots of the quadratic, so that no dilogarithm arises.
   Example: x^2*(a + b*$Arc[c*x])*(d + e*Log[1 + $Bend*c^2*x^2])
   Example: x*$Arc[x]*Log[2 + 2*$Bend*x^2] *)
Int[u_.*(a_. + b_.*$Arc[c_.*x_])*(d_. + e_.*Log[f_ + g_.*x_^2]), x_Symbol] :=
  With[{q = 1 + $Bend*c^2*x^2, w = a + b*$Arc[c*x], l = d + e*Log[f + g*x^2], v = Expand[IntHide[u, x], x]},
    With[{p = PolynomialQuotient[v, q, x], k = Coefficient[PolynomialRemainder[v, q, x], x, 1]},
      Expand[p*q + k*x, x]*w*l - $Slope*b*c*Int[p*l, x] - $Slope*$Bend*b*k*l^2/(4*c*e) -
        2*e*Int[Expand[$Bend*c^2*x*p + k, x]*w, x] + $Slope*e*k*w^2/(b*c)]] /;
  FreeQ[{a, b, c, d, e, f, g}, x] && PolynomialQ[u, x] && EqQ[g, $Bend*c^2*f]

(* tangent-arc-lower-power: Integrate by parts against the algebraic part of the integral of the other factor, which lowers the power of $Arc.
   Example: x^2*(a + b*$Arc[c*x])^2
   Example: x*$Arc[x]/Sqrt[1 + $Bend*x^2]
   Example: Sqrt[$Arc[x]]/(1 + $Bend*x^2)^2 *)
Int[u_.*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{q = 1 + $Bend*c^2*x^2, w = a + b*$Arc[c*x], r = RootOfMultiple[u, 1 + $Bend*c^2*x^2, x]},
    With[{v = AlgebraicTerms[IntHide[u, x], x]},
      v*w^n - $Slope*b*c*n*Int[GatheredBeside[Dist[1/q, v], r, x]*w^(n - 1), x] +
        IntegralOfItems[w^n, {AlgebraicRemainder[u, v, r, x]}, x] /;
      v =!= 0] /;
    If[IntegerQ[n], !FalseQ[RationalBeside[u, r, x]], WaveInAngleQ[u, q, x]]] /;
  FreeQ[{a, b, c}, x] && GtQ[n, 0]

(* tangent-arc-raise-power: Integrate by parts against the power of $Arc times its derivative, which raises that power.
   Example: x/((1 + $Bend*c^2*x^2)^2*$Arc[c*x]^2) *)
Int[u_*(a_. + b_.*$Arc[c_.*x_])^n_, x_Symbol] :=
  With[{q = 1 + $Bend*c^2*x^2, w = a + b*$Arc[c*x], k = $Slope/(b*c*(n + 1))},
    With[{r = RootOfMultiple[u, q, x]},
      With[{v = GatheredBeside[u*q, r, x]}, k*v*w^(n + 1) - k*Int[AlgebraicRemainder[0, -v, r, x]*w^(n + 1), x]]] /;
    WaveInAngleQ[u, q, x]] /;
  FreeQ[{a, b, c}, x] && LtQ[n, -1]

(* tangent-arc-as-variable: Take $Arc as the variable, which turns the other factor into a polynomial in $Top and $Bottom.
   Example: x/((1 + $Bend*c^2*x^2)^2*$Arc[c*x])
   Example: 1/((d + $Bend*d*x^2)^(3/2)*Sqrt[$Arc[x]]) *)
Int[u_*(a_. + b_.*$Arc[c_.*x_])^n_, x_Symbol] :=
  With[{q = 1 + $Bend*c^2*x^2, r = RootOfMultiple[u, 1 + $Bend*c^2*x^2, x]},
    With[{{p, k} = OverPowerOf[RationalBeside[u, r, x], q, If[r === 1, -2, -1], x]},
      With[{t = Expand[(p /. x -> $Top[x]/(c*$Bottom[x]))*$Bottom[x]^(2*k - If[r === 1, 2, 1])]},
        $Slope*$Unit^(1 - k)/(c*If[r === 1, 1, r*$Bottom[$Arc[c*x]]])*
          Subst[Int[(a + b*x)^n*t, x], x, $Arc[c*x]]]] /;
    WaveInAngleQ[u, q, x]] /;
  FreeQ[{a, b, c, n}, x] && !IGtQ[n, 0]

(* tangent-arc-over-other-quadratic: Split the factor beside $Arc into fractions with linear denominators.
   Example: $Arc[c*x]/(d + e*x^2) *)
Int[u_*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{w = FractionsKeeping[u, 1 + $Bend*c^2*x^2, x]},
    IntegralOfEach[(a + b*$Arc[c*x])^n, w, x] /; SumQ[w]] /;
  FreeQ[{a, b, c}, x] && IGtQ[n, 0] && RationalFunctionQ[u, x] && ForeignPolesQ[u, 1 + $Bend*c^2*x^2, x]

(* tangent-arc-over-poles: Take $Arc as the variable; the poles become poles in an exponential, which lead to polylogarithms.
   Example: (a + b*$Arc[c*x])^2/x
   Example: $Arc[x]/Sqrt[1 + $Bend*x^2]
   Example: $Arc[c*x]/(d + e*x) *)
Int[u_*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{r = RootOfMultiple[u, 1 + $Bend*c^2*x^2, x]},
    With[{s = RationalBeside[u, r, x]},
      With[{t = InExponentials[(s /. x -> $Top[x]/(c*$Bottom[x]))/$Bottom[x]^If[r === 1, 2, 1], x]},
        $Slope*$Unit/(c*If[r === 1, 1, r*$Bottom[$Arc[c*x]]])*Subst[Int[(a + b*x)^n*t, x], x, $Arc[c*x]]] /;
      !FalseQ[s]]] /;
  FreeQ[{a, b, c}, x] && IGtQ[n, 0]

(* tangent-arc-power-over-poles: With poles or growth at infinity, only a positive integer power of $Arc has a known integral.
   Example: 1/(x*$Arc[c*x])
   Example: Sqrt[$Arc[x]] *)
Int[u_.*(a_. + b_.*$Arc[c_.*x_])^n_, x_Symbol] :=
  Unintegrable[u*(a + b*$Arc[c*x])^n, x] /;
  FreeQ[{a, b, c, n}, x] && !IGtQ[n, 0] && !FalseQ[RationalBeside[u, RootOfMultiple[u, 1 + $Bend*c^2*x^2, x], x]]

EndTwins[]

Needs["Primitiva`Internal`"]

(* Functions of an exponential, alone or times a polynomial. *)

(* polynomial-times-polylog-of-exponential: Integrate by parts, which raises the order of the polylogarithm.
   Example: x^2*PolyLog[n, a*F^(b*x)]
   Example: PolyLog[2, -E^(2*x)] *)
Int[u_.*PolyLog[n_, z_], x_Symbol] :=
  With[{r = ExponentialRate[z, x]},
    u*PolyLog[n + 1, z]/r - IntegralOfItems[PolyLog[n + 1, z], {D[u, x]/r}, x] /; r =!= 0 && PolynomialQ[u, x]] /;
  FreeQ[n, x]

(* polynomial-times-log-of-exponential: Integrate by parts; the logarithm is a polylogarithm of order 1.
   Example: (c + d*x)*Log[1 + b*F^(e + f*x)]
   Example: Log[1 - E^x] *)
Int[u_.*Log[1 + z_], x_Symbol] :=
  With[{r = ExponentialRate[z, x]},
    -u*PolyLog[2, -z]/r + IntegralOfItems[PolyLog[2, -z], {D[u, x]/r}, x] /; r =!= 0 && PolynomialQ[u, x]]

(* log-of-exponential-binomial: Scale the constant term to 1, which changes the logarithm by a piecewise constant.
   Example: x*Log[a + b*E^x] *)
Int[u_.*Log[a_ + z_], x_Symbol] :=
  Int[u*Log[1 + z/a], x] + Dist[Log[a + z] - Log[1 + z/a], IntHide[u, x]] /;
  FreeQ[a, x] && ExponentialRate[z, x] =!= 0 && PolynomialQ[u, x]

(* function-of-exponential: Take the exponential as the variable.
   Example: E^(2*x)/(a + b*E^x)
   Example: 2^x/Sqrt[1 + 4^x]
   Example: 1/(a + b*(F^(c*x))^n) *)
Int[u_, x_Symbol] :=
  With[{{f, t} = ExponentialForm[u, x]},
    Subst[Int[If[RationalFunctionQ[f, x], TogetherIfNested[f/x, x], f/x], x], x, t]/ExponentialRate[t, x]]

(* exponential-tower: Split the linear part off the exponent, and take the inner exponential as the variable.
   Example: E^(x + E^x) *)
Int[u_.*F_^(v_Plus), x_Symbol] :=
  With[{l = Total[Select[TermList[v], PolynomialQ[#, x] &]], k = UnusedSymbol[u*F^v]},
    With[{{f, t} = ExponentialForm[u*F^l*k^(v - l), x]},
      Subst[Int[(f /. k -> F)/x, x], x, t]/ExponentialRate[t, x]] /;
    LinearQ[l, x] && l =!= v] /;
  FreeQ[F, x] && ExponentialsOnlyQ[v, x]

(* A product of powers of polynomials stays as it is written. *)
TogetherIfNested[u_, x_] := If[AllTrue[FactorsOf[u], PolynomialQ[PowerBase[#], x] &], u, Together[u]]

(* exponential-times-binomial-power: Integrate by parts; the exponential is the derivative of the binomial.
   Example: x*E^x/(a + b*E^x)
   Example: (c + d*x)^2*F^x/(1 + F^x)^3 *)
Int[u_*(a_ + z_)^p_, x_Symbol] :=
  With[{r = ExponentialRate[z, x]},
    With[{f = AlgebraicFactorsOf[u, x]},
      With[{k = Shorten[u/(f*z*r), x], g = If[p === -1, Log[1 + z/a], (a + z)^(p + 1)]},
        Dist[k/If[p === -1, 1, p + 1], f*g - IntegralOfItems[g, {D[f, x]}, x]]] /;
      PolynomialQ[f, x] && EqQ[ExponentialRate[u/f, x], r]] /;
    r =!= 0] /;
  FreeQ[{a, p}, x] && !IGtQ[p, 0]

(* polynomial-times-rational-in-exponential: Split the function of the exponential into partial fractions.
   Example: x/(a + b*E^(c + d*x))^2
   Example: x/(a + b*F^x + c*F^(2*x))
   Example: (1 + E^x)^2/x *)
Int[u_Times, x_Symbol] :=
  With[{f = AlgebraicFactorsOf[u, x]},
    With[{{r, t} = ExponentialForm[u/f, x]},
      With[{w = TermList[LinearFractions[r/x, x]]},
        IntegralOfItems[f, Map[(x*#) /. x -> t &, w], x] /;
        Length[w] > 1 && (PolynomialQ[f, x] || AllTrue[w, PowerBase[NonfreeFactors[#, x]] === x || FreeQ[#, x] &]) ||
          Length[w] == 1 && PolynomialQ[f, x] && NonfreeFactors[(x*Total[w]) /. x -> t, x] =!= u/f] /;
      RationalFunctionQ[r, x]] /;
    !FreeQ[f, x]] /;
  ExponentialsOnlyQ[u, x]

(* linear-power-over-exponential-binomial: No closed form is known unless the first factor is a polynomial.
   Example: 1/(x*(a + b*E^x)) *)
Int[u:(w_.*(c_. + d_.*x_)^m_*(a_ + z_)^p_), x_Symbol] :=
  Unintegrable[u, x] /;
  FreeQ[{a, c, d, m, p}, x] && !IGtQ[m, 0] && !IGtQ[p, 0] && ExponentialRate[z, x] =!= 0 &&
    (w === 1 || ExponentialRate[w, x] =!= 0)

(* exponential-times-unrelated-binomial: Sum the binomial series term by term, which gives a hypergeometric function.
   Example: F^(c*x)*(a + b*G^(h*x))^n
   Example: E^(a*x)/(1 + E^(2*I*x))^2 *)
Int[w_*(a_ + z_)^p_, x_Symbol] :=
  With[{r = ExponentialRate[w, x], s = ExponentialRate[z, x]},
    With[{k = Simplify[r/s]},
      w*If[IntegerQ[p], a^p, (a + z)^p/(1 + z/a)^p]*Hypergeometric2F1[-p, k, k + 1, -z/a]/r /; !ILtQ[k, 0]] /;
    r =!= 0 && s =!= 0] /;
  FreeQ[{a, p}, x] && !IGtQ[p, 0]

(* power-of-two-exponentials: Sum the binomial series in the quotient of the exponentials, which gives a hypergeometric function.
   Example: (a^(k*x) + a^(l*x))^n
   Example: E^x*(2^x - 3^x)^n *)
Int[w_.*(y_ + z_)^p_, x_Symbol] :=
  With[{r = ExponentialRate[y, x], s = ExponentialRate[z, x]},
    With[{t = p*r + If[w === 1, 0, ExponentialRate[w, x]]},
      With[{k = Simplify[t/(s - r)]},
        w*(y + z)^(p + 1)/y*Hypergeometric2F1[1, Simplify[k + p + 1], k + 1, -z/y]/t /; !ILeQ[k, 0]]] /;
    r =!= 0 && s =!= 0 && NeQ[r, s] && (w === 1 || ExponentialRate[w, x] =!= 0)] /;
  FreeQ[p, x] && !IntegerQ[p] && ExponentialsOnlyQ[y + z, x]

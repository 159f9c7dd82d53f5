Needs["Primitiva`Internal`"]

(* An exponential times a quotient or a fractional power of circular or hyperbolic functions. *)

(* The rational function u as a sum of terms that are each a power of x times a power of a binomial. *)
BinomialFractions[u_, x_] :=
  Which[
    MatchQ[u, c_.*x^m_.*(a_ + b_.*x^n_.)^p_. /; FreeQ[{a, b, c}, x]], u,
    EqQ[D[u, x], 0] || EqQ[D[x*u, x], 0], u,
    EqQ[u /. x -> -x, u], BinomialFractions[Together[ExpandedQuotient[u, x] /. x -> Sqrt[x]], x] /. x -> x^2,
    EqQ[u /. x -> -x, -u], Dist[x, BinomialFractions[Together[u/x], x]],
    True, LinearFractions[u, x]]

ExpandedQuotient[u_, x_] := Collect[Numerator[u], x]/Collect[Denominator[u], x]

(* exponential-over-trigonometric-poles: Write the trigonometric factor with exponentials, in partial fractions unless it is one power of a binomial.
   Example: F^(c*(a + b*x))*Sech[d + e*x]^2
   Example: E^x*Tanh[2*x]
   Example: E^(a*x)*Cos[x]/(1 + Sin[x]) *)
Int[u_*F_^v_, x_Symbol] :=
  With[{{f, t} = ExponentialForm[TrigToExp[u, x], x]},
    If[ListQ[ExponentialForm[F^v*t + t, x]],
      Int[F^v*InExponentials[u, x], x],
      IntegralOfEach[F^v, BinomialFractions[Together[f], x] /. x -> t, x]]] /;
  FreeQ[F, x] && LinearQ[v, x] && HoldsTrigQ[u, x] && RationalInTrigQ[u, x]

(* exponential-times-trigonometric-power: The power is an exponential times a power of a binomial in an exponential, up to a piecewise constant.
   Example: F^(c*(a + b*x))*Cosh[d + e*x]^n
   Example: E^(a*x)*Sqrt[Csc[x]] *)
Int[F_^v_*(k_.*G_[z_]^j_.)^n_, x_Symbol] :=
  With[{y = If[TrigQ[G], I*z, z], sign = If[MemberQ[{Sin, Csc, Sinh, Csch}, G], -1, 1],
      p = If[MemberQ[{Sin, Cos, Sinh, Cosh}, G], j*n, -j*n]},
    With[{w = (1 + sign*E^(2*y))^p/E^(p*y)}, (k*G[z]^j)^n/w*Int[F^v*w, x]]] /;
  FreeQ[{F, j, k, n}, x] && MemberQ[{Sin, Cos, Sec, Csc, Sinh, Cosh, Sech, Csch}, G] && !IntegerQ[n] &&
    LinearQ[{v, z}, x]

(* function-of-exponential-and-hyperbolic: Write the hyperbolic functions with exponentials, to match those beside them.
   Example: Tanh[x]/(1 + E^x)
   Example: E^x*Sqrt[Cosh[x] - Sinh[x]] *)
Int[u_, x_Symbol] :=
  With[{v = TrigToExp[u, x]}, Int[v, x] /; ExponentialsOnlyQ[v, x] && GuessWorksQ[v, x]] /;
  HoldsTrigQ[u, x] && AllTrue[TrigCalls[u, x], HyperbolicQ[#] && With[{_[z] = #}, LinearQ[z, x]] &] &&
    AnyTrue[CallsOf[u, Power, x], !FreeQ[PowerExponent[#], x] &]

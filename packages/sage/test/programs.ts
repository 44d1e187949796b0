// Programs as the author of a book on calculus, differential equations or vector calculus might write them.
export const PROGRAMS = {
  "a tangent line": String.raw`f(x) = x^3 - 2*x
a = 1
L(x) = f(a) + f.diff()(a)*(x - a)
plot(f, (x, -2, 2), legend_label='$f$') + plot(L, -1, 2, color='red', linestyle='--') + point((a, f(a)), size=40)`,
  secants: String.raw`f(x) = sqrt(x)
G = plot(f, 0, 5, thickness=2)
for h, c in zip([3, 2, 1], rainbow(3)):
    m = (f(1 + h) - f(1))/h
    G += plot(f(1) + m*(x - 1), (x, 0, 5), color=c, legend_label='h = %s' % h)
G.show(ymin=0, ymax=3, figsize=5)`,
  "a Riemann sum": String.raw`f(x) = 4 - x^2
a, b, n = 0, 2, 8
dx = (b - a)/n
boxes = sum(polygon([(t, 0), (t, f(t)), (t + dx, f(t)), (t + dx, 0)], alpha=0.3, edgecolor='black') for t in srange(a, b, dx))
print("Left sum:", N(sum(f(t)*dx for t in srange(a, b, dx))))
show(boxes + plot(f, a, b, color='red'), aspect_ratio='automatic')`,
  "Taylor polynomials": String.raw`f = sin(x)
plots = [plot(f.taylor(x, 0, k), (x, -2*pi, 2*pi), hue=k/10, legend_label=f'$T_{{{k}}}$') for k in [1, 3, .., 7]]
(plot(f, -2*pi, 2*pi, color='black') + sum(plots)).show(ymin=-2, ymax=2, ticks=pi/2, tick_formatter=pi)`,
  "Newton's method": String.raw`f(x) = x^2 - 2
xs = [3.0]
for _ in range(3):
    xs.append(xs[-1] - f(xs[-1])/diff(f, x)(xs[-1]))
path = flatten([[(t, 0), (t, f(t))] for t in xs], max_level=1)
plot(f, 0, 3.2) + line(path, color='green') + sum(text('$x_%d$' % k, (t, -0.5)) for k, t in enumerate(xs[:3]))`,
  "the area between curves": String.raw`f, g = x^2, sqrt(x)
P = plot(f, (x, 0, 1), fill=g, fillcolor='yellow') + plot([f, g], (x, 0, 1.3))
P + text(r'$A = %s$' % latex(integral(x - x^2, x, 0, 1)), (0.5, 0.45), fontsize=14, color='black')`,
  "an accumulation function": String.raw`var('t')
F(x) = integral(sin(t)/t, t, 0, x)
plot(F, (x, 0.01, 15), axes_labels=['$x$', 'Si']) + line([(0, pi/2), (15, pi/2)], linestyle=':')`,
  "a function in pieces": String.raw`def f(x):
    if x < 0:
        return x^2
    elif x <= 1:
        return 1 - x
    return 2
plot(f, -2, 3, exclude=[0, 1]) + points([(0, 1), (1, 0)], size=30) + circle((0, 0), 0.04, facecolor='white', fill=True)`,
  asymptotes: String.raw`plot((x^2 + 1)/(x - 1), (x, -5, 6), ymin=-10, ymax=12, detect_poles='show') + plot(x + 1, -5, 6, linestyle='dashed', color='gray')`,
  "a Fourier series": String.raw`square = lambda N: 4/pi*sum(sin((2*k + 1)*x)/(2*k + 1) for k in range(N))
graphics_array([plot(square(N), -pi, pi, title='N = {}'.format(N)) for N in (1, 3, 9, 27)], 2, 2)`,
  "a sequence": String.raw`terms = [(n, (1 + 1/n)^n) for n in [1..40]]
list_plot(terms, size=20) + plot(e, (x, 0, 40), color='red')`,
  "a rose": String.raw`var('theta')
polar_plot(cos(3*theta), (theta, 0, pi), fill=True, fillcolor='pink') + polar_plot(1/2, 0, 2*pi, color='gray')`,
  "a cycloid": String.raw`r(t) = (t - sin(t), 1 - cos(t))
v = r.diff(t)
parametric_plot(r, (t, 0, 4*pi)) + sum(arrow(r(s), r(s) + v(s)/2, width=1, arrowsize=2, color='red') for s in [1..12])`,
  "a folium": String.raw`var('y')
implicit_plot(x^3 + y^3 == 3*x*y, (x, -3, 3), (y, -3, 3), axes=True, frame=False) + point((3/2, 3/2), color='red', size=50)`,
  "a cobweb": String.raw`g = lambda t: 3.2*t*(1 - t)
t, web = 0.1, [(0.1, 0)]
while len(web) < 40:
    web += [(t, g(t)), (g(t), g(t))]
    t = g(t)
plot([g, x], 0, 1) + line(web, color='black', thickness=0.5)`,
  "a fitted line": String.raw`data = [(k, 2*k + 1 + normalvariate(0, 0.5)) for k in range(10)]
var('m b')
model(x) = m*x + b
best = find_fit(data, model, solution_dict=True)
scatter_plot(data) + plot(model.subs(best), 0, 9)`,
  "a slope field": String.raw`t, y = var('t y')
f(t, y) = y*(1 - y/4)
P = plot_slope_field(f, (t, 0, 6), (y, -1, 6), headaxislength=3, headlength=3)
for y0 in [0.2, 2, 5.5]:
    P += desolve_rk4(f, y, ics=[0, y0], ivar=t, end_points=[0, 6], output='plot', thickness=2)
P`,
  "Euler's method": String.raw`def euler(f, t0, y0, h, steps):
    """The corners of Euler's polygon."""
    pts = [(t0, y0)]
    for i in range(steps):
        t, y = pts[-1]
        pts.append((t + h, y + h*f(t, y)))
    return pts
f(t, y) = sin(t) - y
line(euler(f, 0, 1, 1/10, 100), marker='.') + line(euler(f, 0, 1, h=0.5, steps=20), color='red', marker='o')`,
  "predators and prey": String.raw`R, F, t = var('R F t')
rates = [2*R - R*F, -5*F + R*F]
sol = desolve_system_rk4(rates, [R, F], ics=[0, 1, 1], ivar=t, end_points=5, step=0.01)
size = sqrt(rates[0]^2 + rates[1]^2)
line([(r, f) for _, r, f in sol]) + plot_vector_field([c/size for c in rates], (R, 0.1, 15), (F, 0.1, 10), headwidth=4, color='gray')`,
  "the Lorenz attractor": String.raw`x, y, z = var('x,y,z')
sol = desolve_odeint([10*(y - x), x*(28 - z) - y, x*y - 8/3*z], [1, 1, 1], srange(0, 15, 0.01), [x, y, z])
line3d(list(zip(sol[:, 0], sol[:, 1], sol[:, 2])), color='purple')`,
  "a linear system": String.raw`A = matrix(QQ, [[-1, 2], [-2, -1]])
var('x y')
streamline_plot(A*vector([x, y]), (x, -2, 2), (y, -2, 2), density=0.8) + plot(A.column(0)/2, color='red')`,
  "a damped spring": String.raw`t = var('t')
envelope = exp(-t/4)
p = plot(envelope*cos(3*t), t, 0, 10) + plot([envelope, -envelope], (t, 0, 10), color='gray', linestyle=':')
p.axes_labels(['$t$', '$x(t)$']); p.fontsize(12); p.set_axes_range(0, 10, -1, 1)
p`,
  "a bifurcation diagram": String.raw`pts = []
for r in srange(2.8, 4, 0.01):
    u = 0.5
    for n in range(120):
        u = r*u*(1 - u)
        if n >= 90: pts.append((r, u))
points(pts, size=1, color='black', frame=True)`,
  "a step input": String.raw`var('t')
plot(heaviside(t - 1)*(1 - exp(1 - t)) - unit_step(t - 4)*(1 - e^(4 - t)), (t, 0, 8), gridlines=True)`,
  "a slope field with its solution": String.raw`x, y = var('x y')
desolve_rk4(x - y^2, y, ics=[0, 1], ivar=x, end_points=[-0.5, 4], output='slope_field')`,
  "a travelling wave": String.raw`frames = [plot(sin(x - c), (x, 0, 4*pi), ymin=-1, ymax=1) for c in srange(0, 2*pi, pi/3)]
animate(frames).show(delay=10)`,
  "a gradient": String.raw`f(x, y) = x^2 + 2*y^2
contour_plot(f, (x, -2, 2), (y, -2, 2), fill=False, cmap='winter', labels=True) + plot_vector_field(f.gradient(), (x, -2, 2), (y, -2, 2), plot_points=9)`,
  "a constraint": String.raw`var('x y')
region_plot([x^2 + y^2 <= 4, y >= x^2 - 1], (x, -3, 3), (y, -3, 3), incol='lightgreen', bordercol='black') + contour_plot(x*y, (x, -3, 3), (y, -3, 3), contours=[-2..2], fill=False)`,
  "a tangent plane": String.raw`f(x, y) = 4 - x^2 - y^2
a, b = 1/2, -1
T = f(a, b) + diff(f, x)(a, b)*(x - a) + diff(f, y)(a, b)*(y - b)
plot3d(f, (x, -2, 2), (y, -2, 2), opacity=0.8) + plot3d(T, (x, -0.5, 1.5), (y, -2, 0), color='orange') + point3d((a, b, f(a, b)), size=20, color='red')`,
  "a moving frame": String.raw`t = var('t')
r = vector([cos(t), sin(t), t/3])
T = r.diff(t)/r.diff(t).norm()
N = T.diff(t).normalized()
B = T.cross_product(N)
P = r.subs(t=2)
parametric_plot3d(r, (t, 0, 2*pi), thickness=3) + sum(arrow3d(P, P + v(t=2), color=c) for v, c in [(T, 'red'), (N, 'green'), (B, 'orange')])`,
  "a cross product": String.raw`u, v = vector([2, 0, 1]), vector([0, 2, 1])
O = zero_vector(3)
plot(u) + plot(v, color='red') + plot(u.cross_product(v), color='green') + polygon3d([O, u, u + v, v], opacity=0.3) + text3d('u', 1.1*u)`,
  "a solid of revolution": String.raw`u, v = var('u v')
f(x) = 1 + sin(x)/2
parametric_plot3d((u, f(u)*cos(v), f(u)*sin(v)), (u, 0, 6), (v, 0, 3*pi/2), color='gold', mesh=True).show(aspect_ratio=1, viewer='threejs')`,
  "a curl": String.raw`F(x, y, z) = (-y*z, x*z, 0)
print(F.div(), F.curl())
plot_vector_field3d(F.curl(), (x, -1, 1), (y, -1, 1), (z, -1, 1), colors='blue', plot_points=4)`,
  "two cylinders": String.raw`var('x y z')
box = [(v, -1.5, 1.5) for v in (x, y, z)]
implicit_plot3d(x^2 + y^2 == 1, *box, color='red', plot_points=20) + implicit_plot3d(x^2 + z^2 == 1, *box, plot_points=20)`,
  "a spherical wedge": String.raw`th, ph = var('theta phi')
spherical_plot3d(2, (th, 0, pi/2), (ph, pi/6, pi/2)) + cylindrical_plot3d(1, (th, 0, 2*pi), (x, 0, 2), color='green')`,
  "level curves in space": String.raw`f(x, y) = x*y
sum(implicit_plot(f(x, y) == k, (x, -2, 2), (y, -2, 2)).plot3d(z=k) for k in [-2..2] if k)`,
  "a limit that fails": String.raw`var('x y')
plot3d(lambda x, y: x*y/(x^2 + y^2) if (x, y) != (0, 0) else 0, (-1, 1), (-1, 1), frame=False)`,
  "a slider": String.raw`@interact
def _(n=slider(1, 9, 2, default=3, label='Degree'), f=sin(x), show_error=False):
    T = taylor(f, x, 0, n)
    pretty_print(html('$T_%d = %s$' % (n, latex(T))))
    show(plot([f, T, f - T] if show_error else [f, T], -4, 4, ymin=-2, ymax=2))`,
  "every control": String.raw`@interact
def panel(f=selector([sin, cos], buttons=True), ends=range_slider(-9, 9, 1, default=(-3, 3)), c=Color('red'),
          k=(2, (1, 5)), style=['-', '--'], name=input_box('Wave', type=str), shift=input_box(1/2)):
    print('Costs $5 or $6:', k, ends, name)
    plot(f(k*x) + shift, ends, color=c, linestyle=style).show()`,
  "a tree of choices": String.raw`G = DiGraph({'start': ['H', 'T'], 'H': ['HH', 'HT'], 'T': ['TH', 'TT']})
G.show(layout='tree', tree_root='start', vertex_size=900, vertex_colors={'gold': ['HH']})`,
};

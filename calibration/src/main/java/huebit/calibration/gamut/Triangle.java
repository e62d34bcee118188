package huebit.calibration.gamut;

import huebit.colorimetry.Lab;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A flat piece of a gamut's surface. */
public record Triangle(Lab p, Lab q, Lab r) {
  // Lets a ray through a shared edge hit at least one of the two triangles.
  private static final double SEAM = 1e-9;

  /** The point of the triangle nearest to {@code x}. */
  Lab nearest(Lab x) {
    double qq = dot(p, q, q);
    double qr = dot(p, q, r);
    double rr = dot(p, r, r);
    double area = qq * rr - qr * qr;
    double u = (rr * dot(p, q, x) - qr * dot(p, r, x)) / area;
    double v = (qq * dot(p, r, x) - qr * dot(p, q, x)) / area;
    if (area > 1e-10 * qq * rr && u >= 0 && v >= 0 && u + v <= 1) {
      return new Lab(
          p.l() + u * (q.l() - p.l()) + v * (r.l() - p.l()),
          p.a() + u * (q.a() - p.a()) + v * (r.a() - p.a()),
          p.b() + u * (q.b() - p.b()) + v * (r.b() - p.b()));
    }
    return nearer(x, nearer(x, onEdge(p, q, x), onEdge(q, r, x)), onEdge(r, p, x));
  }

  /** Whether the ray from {@code origin} through {@code x} meets it, at {@code x} or further on. */
  boolean liesBeyond(Lab origin, Lab x) {
    Vector3D ray = from(origin, x);
    Vector3D side = from(p, q);
    Vector3D other = from(p, r);
    Vector3D start = from(p, origin);
    double volume = triple(side, ray, other);
    double u = triple(start, ray, other) / volume;
    double v = triple(ray, start, side) / volume;
    return Math.abs(volume) > 1e-12
        && u >= -SEAM
        && v >= -SEAM
        && u + v <= 1 + SEAM
        && triple(other, start, side) / volume >= 1 - SEAM;
  }

  static Lab nearer(Lab x, Lab first, Lab second) {
    return dot(x, first, first) <= dot(x, second, second) ? first : second;
  }

  private static Lab onEdge(Lab from, Lab to, Lab x) {
    double length = dot(from, to, to);
    return length == 0
        ? from
        : from.toward(to, Math.max(0, Math.min(1, dot(from, to, x) / length)));
  }

  private static double dot(Lab origin, Lab u, Lab v) {
    return (u.l() - origin.l()) * (v.l() - origin.l())
        + (u.a() - origin.a()) * (v.a() - origin.a())
        + (u.b() - origin.b()) * (v.b() - origin.b());
  }

  private static Vector3D from(Lab origin, Lab to) {
    return new Vector3D(to.l() - origin.l(), to.a() - origin.a(), to.b() - origin.b());
  }

  private static double triple(Vector3D u, Vector3D v, Vector3D w) {
    return u.getX() * (v.getY() * w.getZ() - v.getZ() * w.getY())
        + u.getY() * (v.getZ() * w.getX() - v.getX() * w.getZ())
        + u.getZ() * (v.getX() * w.getY() - v.getY() * w.getX());
  }
}

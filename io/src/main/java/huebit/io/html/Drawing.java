package huebit.io.html;

/** Something a page shows as SVG. */
public interface Drawing {
  String title();

  Svg draw();
}

package dev.ambit.metadata.frameworks;

import dev.ambit.project.Ingredients.Toolkit;
import java.util.List;

/** The frameworks that have a description, each after those that it builds on. */
enum KnownFramework {
  ASPNETCORE(
      Toolkit.ASP_NET_CORE,
      "Microsoft.AspNetCore.App",
      "Microsoft.AspNetCore.Mvc.ControllerBase",
      "Microsoft.AspNetCore Microsoft.Extensions Microsoft.JSInterop Microsoft.Net"),
  WINFORMS(
      Toolkit.WINDOWS_FORMS,
      "System.Windows.Forms",
      "System.Windows.Forms.Form",
      "System.Windows.Forms System.Drawing"),
  WPF(Toolkit.WPF, "PresentationFramework", "System.Windows.Window", "System.Windows"),
  AVALONIA(Toolkit.AVALONIA, "Avalonia.Controls", "Avalonia.Controls.Window", "Avalonia"),
  EFCORE(
      Toolkit.EF_CORE,
      "Microsoft.EntityFrameworkCore",
      "Microsoft.EntityFrameworkCore.DbContext",
      "Microsoft.EntityFrameworkCore"),
  GODOT(Toolkit.GODOT, "GodotSharp", "Godot.Node", "Godot"),
  MVVM(
      Toolkit.MVVM,
      "CommunityToolkit.Mvvm",
      "CommunityToolkit.Mvvm.ComponentModel.ObservableObject",
      "CommunityToolkit.Mvvm"),
  UNITY(Toolkit.UNITY, "UnityEngine", "UnityEngine.MonoBehaviour", "UnityEngine UnityEditor"),
  UNITYUI(
      Toolkit.UNITY,
      "UnityEngine.UI",
      "UnityEngine.UI.Selectable",
      "UnityEngine.UI UnityEngine.EventSystems");

  final Toolkit toolkit;
  final String assemblyName;

  /** The full name of a type whose presence shows that the real thing is at hand. */
  final String landmark;

  private final String roots;

  KnownFramework(Toolkit toolkit, String assemblyName, String landmark, String roots) {
    this.toolkit = toolkit;
    this.assemblyName = assemblyName;
    this.landmark = landmark;
    this.roots = roots;
  }

  /** The namespaces that hold all of it. Its files are read only when one of these is entered. */
  List<String> roots() {
    return List.of(roots.split(" ", -1));
  }
}

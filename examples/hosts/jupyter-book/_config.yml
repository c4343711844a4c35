title: Linear extensions

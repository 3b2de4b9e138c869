import type { VendorRule } from "../rule.ts";
import { alnum, hex, lower, token, UUID, urlsafe } from "./shapes.ts";

export const REGISTRIES: VendorRule[] = [
  token("npm-token", "npm token", "npm_", alnum(36, 48), "NPM_TOKEN"),
  token("pypi-token", "PyPI token", "pypi-AgE", urlsafe(50, 1000), "PYPI_TOKEN"),
  token("rubygems-key", "RubyGems API key", "rubygems_", hex(48), "GEM_HOST_API_KEY"),
  token("nuget-key", "NuGet API key", "oy2", lower(43), "NUGET_API_KEY"),
  token("crates-token", "crates.io token", "cio", alnum(32), "CARGO_REGISTRY_TOKEN"),
  token("docker-token", "Docker Hub token", "dckr_pat_ dckr_oat_", urlsafe(24, 40), "DOCKERHUB_TOKEN"),
  token("clojars-token", "Clojars token", "CLOJARS_", lower(60), "CLOJARS_PASSWORD"),
  token("artifactory-key", "Artifactory API key", "AKCp", alnum(60, 80), "ARTIFACTORY_API_KEY"),
  token("artifactory-token", "Artifactory reference token", "cmVmdGtu", alnum(52, 60), "ARTIFACTORY_TOKEN"),
  token("jsr-token", "JSR token", "jsrp_ jsrw_ jsrd_", alnum(30, 45), "JSR_TOKEN"),
  token("open-vsx-token", "Open VSX token", "ovsxat_ ovsxp_", UUID, "OVSX_PAT"),
];

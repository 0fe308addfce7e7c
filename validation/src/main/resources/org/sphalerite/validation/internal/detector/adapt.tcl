# Evaluates a user's Delphes card, and adapts it to a batch of events. DelphesCard sets the
# variables of the namespace first. Delphes has a subset of Tcl 8.0, with no switch and no files.

proc source {name} {
  foreach {known text} $::sphalerite::sourced {
    if {[string compare $known $name] == 0} {
      return [uplevel 1 $text]
    }
  }
  error "cannot source '$name': name a file from the card's folder, and with no variable"
}

eval $::sphalerite::card

namespace eval sphalerite {
  proc setting {module name {default {}}} {
    if {[info exists ::${module}::$name]} {
      return [set ::${module}::$name]
    }
    return $default
  }

  proc isJetFinder {module} {
    expr {[info exists ::${module}::JetAlgorithm] || [info exists ::${module}::ParameterR]}
  }

  # Leaves only the branches of the objects, and returns the array of the jets.
  proc keepObjects {} {
    foreach module $::ExecutionPath {
      foreach {array name class} [setting $module Branch] {
        set arrays($name) $array
        set ::${module}::Branch {}
        set writer $module
      }
    }
    # root2lhco demands tracks and towers, but not for what is used here. No partons are sent.
    set branches {Delphes/partons Track Track Delphes/partons Tower Tower}
    foreach name {Jet Electron Muon Photon MissingET} {
      if {![info exists arrays($name)]} {
        error "it writes no branch named $name; add one to its TreeWriter"
      }
      lappend branches $arrays($name) $name $name
    }
    set ::${writer}::Branch $branches
    return $arrays(Jet)
  }

  # Follows an array of jets back to the module that clusters them.
  proc finderOf {array} {
    foreach step $::ExecutionPath {
      foreach {module output} [split $array /] break
      if {[isJetFinder $module]} {
        return $module
      }
      set inputs [setting $module JetInputArray [setting $module InputArray]]
      set array [lindex $inputs 0]
      foreach {from to} $inputs {
        if {[string compare $to $output] == 0} {
          set array $from
        }
      }
    }
    error "no jet finder is found behind its branch Jet, so the jets' radius cannot be set"
  }

  proc setRadius {finder radius} {
    if {[setting $finder JetAlgorithm 6] != 6} {
      error "its module $finder makes no anti-kT jets, which --jet-radius and --search ask for"
    }
    set ::${finder}::ParameterR $radius
  }

  # Jets that nothing reads take much of the time. Some modules read FastJetFinder by default.
  proc dropUnreadJets {} {
    set read {FastJetFinder}
    foreach module $::ExecutionPath {
      foreach name [concat [info vars ::${module}::*Array*] [info vars ::${module}::Branch]] {
        foreach array [set $name] {
          lappend read [lindex [split $array /] 0]
        }
      }
    }
    foreach module $read {
      set needed($module) 1
    }
    set path {}
    foreach module $::ExecutionPath {
      if {[info exists needed($module)] || ![isJetFinder $module]} {
        lappend path $module
      }
    }
    set ::ExecutionPath $path
  }

  # Delphes takes this name from the folder that it runs in, which here is not the user's.
  proc placePileUp {folder} {
    foreach module $::ExecutionPath {
      set file [setting $module PileUpFile /]
      if {![string match /* $file]} {
        set ::${module}::PileUpFile $folder/$file
      }
    }
  }

  proc adapt {seed radius folder} {
    if {![info exists ::ExecutionPath]} {
      error "it sets no ExecutionPath, so it is not a detector's card"
    }
    set jets [keepObjects]
    if {[llength $radius] > 0} {
      setRadius [finderOf $jets] $radius
    }
    dropUnreadJets
    placePileUp $folder
    set ::MaxEvents 0
    set ::SkipEvents 0
    # The card's own seed counts too. Delphes would take 0 as a wish for a new one in each run.
    if {[info exists ::RandomSeed]} {
      incr seed [expr {$::RandomSeed % 1000000000}]
    }
    set ::RandomSeed [expr {$seed + 1}]
  }

  adapt $seed $radius $folder
}

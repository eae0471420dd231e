//! The manual page: each command's own arguments after the program's, and the shared ones once.

use std::io::{self, Write};

use clap::{Arg, Command};
use clap_mangen::Man;

pub fn page(program: Command) -> io::Result<Vec<u8>> {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    let mut page = Vec::new();
    Man::new(program.clone()).render(&mut page)?;
    for (index, command) in program.get_subcommands().enumerate() {
        let hide_repeated = |argument: Arg| {
            let is_shared = argument.get_help_heading().is_some();
            let is_repeated =
                argument.is_global_set() || argument.get_id() == "help" || (is_shared && index > 0);
            if is_repeated {
                argument.hide(true)
            } else {
                argument
            }
        };
        write_section(command.clone().mut_args(hide_repeated), &mut page)?;
    }
    Ok(page)
}

/// A command's own page, made into one section of the whole.
fn write_section(command: Command, page: &mut Vec<u8>) -> io::Result<()> {
    writeln!(
        page,
        ".SH \"CHALKSTEP {}\"",
        command.get_name().to_uppercase()
    )?;
    let man = Man::new(command);
    let mut section = Vec::new();
    man.render_description_section(&mut section)?;
    man.render_options_section(&mut section)?;
    man.render_extra_section(&mut section)?;
    for line in String::from_utf8_lossy(&section).lines() {
        match line {
            ".SH DESCRIPTION" | ".SH OPTIONS" => {}
            ".SH EXTRA" => writeln!(page, ".PP")?,
            // The page has defined its apostrophe already.
            _ if line.contains(".ds Aq") => {}
            _ => writeln!(page, "{}", line.replacen(".SH", ".SS", 1))?,
        }
    }
    Ok(())
}

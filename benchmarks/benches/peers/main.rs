//! The toolkit and its Rust peers, side by side. The README says what is measured.

mod frame;
mod growth;
mod job;
mod meter;
mod races;
mod turns;

use std::{env, iter};

use anyhow::{Context, Result, bail, ensure};

use job::Job;
use meter::Meter;
use races::Race;

const USAGE: &str = "usage:
    cargo bench                    compare times
    cargo bench -- instructions    compare instruction counts, with valgrind
    cargo bench -- JOB ROUNDS      run one job alone, for a profiler";

fn main() -> Result<()> {
    let arguments: Vec<_> = env::args().skip(1).filter(|argument| argument != "--bench").collect();
    match &arguments[..] {
        [] => report(Meter::Nanoseconds),
        [meter] if meter == "instructions" => report(Meter::Instructions),
        [job, rounds] => run_alone(job, rounds),
        _ => bail!(USAGE),
    }
}

fn report(meter: Meter) -> Result<()> {
    println!("{:<24} {:>12} {:>8} {:>5}", "one screen", meter.unit(), "ratio", "goal");
    for race in races::all() {
        compare_pictures(&race)?;
        let peers = race.peers.iter().map(|(job, _)| job);
        let costs = meter.costs(&iter::once(&race.ours).chain(peers).collect::<Vec<_>>())?;
        println!("{:<24} {:>12.0}", race.ours.name, costs[0]);
        for ((peer, goal), cost) in race.peers.iter().zip(&costs[1..]) {
            let ratio = cost / costs[0];
            let verdict = if ratio < f64::from(*goal) { "  missed" } else { "" };
            println!("{:<24} {cost:>12.0} {ratio:>7.1}x {goal:>4}x{verdict}", peer.name);
        }
    }
    println!("All pictures are equal.\n");

    println!("{:<24} {:>12} {:>8}", "degrees", meter.unit(), "ratio");
    let turns = turns::all();
    let costs = meter.costs(&turns.iter().collect::<Vec<_>>())?;
    for (job, cost) in turns.iter().zip(&costs) {
        println!("{:<24} {cost:>12.0} {:>7.1}x", job.name, cost / costs[0]);
    }
    println!();

    println!("{:<24} {:>12} {:>8}", "job/characters", meter.unit(), "ratio");
    for [short, long] in growth::all() {
        let costs = meter.costs(&[&short, &long])?;
        println!("{:<24} {:>12.0}", short.name, costs[0]);
        println!("{:<24} {:>12.0} {:>7.1}x", long.name, costs[1], costs[1] / costs[0]);
    }
    Ok(())
}

fn compare_pictures(Race { ours, peers }: &Race) -> Result<()> {
    let pictures = ours.pictures();
    ensure!(pictures[0] != pictures[1], "{} draws the same picture twice", ours.name);
    for (peer, _) in peers {
        for (our_picture, theirs) in pictures.iter().zip(peer.pictures()) {
            let [left, right] = [our_picture, &theirs].map(|screen| screen.to_half_blocks());
            ensure!(left == right, "{} draws\n{left}\nbut {} draws\n{right}", ours.name, peer.name);
        }
    }
    Ok(())
}

fn run_alone(name: &str, rounds: &str) -> Result<()> {
    let rounds = rounds.parse().ok().filter(|rounds| *rounds > 0);
    let rounds = rounds.context("ROUNDS must be a whole number above 0")?;
    let mut jobs: Vec<Job> = growth::all().into_iter().flatten().chain(turns::all()).collect();
    for Race { ours, peers } in races::all() {
        jobs.push(ours);
        jobs.extend(peers.into_iter().map(|(job, _)| job));
    }
    let Some(job) = jobs.iter().find(|job| job.name == name) else {
        let names: Vec<_> = jobs.iter().map(|job| job.name.as_str()).collect();
        bail!("there is no job `{name}`; the jobs are {}", names.join(", "));
    };
    println!("{name}: {:?}", job.run(rounds));
    Ok(())
}

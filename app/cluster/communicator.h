#pragma once

#include <QByteArray>

#include <atomic>
#include <list>
#include <optional>

namespace glassplan {

enum class Tag {
    Island, // to a rank: the job to breed patterns for
    Prices, // to an island, in answer to its Columns
    Columns, // to rank 0
    Task, // to a rank: a scenario to solve
    Result, // to rank 0, in answer to a Task
    Shutdown, // to a rank, which answers with the same and gets another when all have answered
};

struct RankMessage
{
    int sender = 0;
    Tag tag = Tag::Shutdown;
    QByteArray content;
};

// Passes messages between ranks, and holds every line that touches MPI. Only leaving waits for another rank, and no
// call spins. One thread at a time may send and receive. Messages from one rank arrive in order.
class Communicator
{
public:
    Communicator(int &argc, char **&argv);
    ~Communicator();

    int rank() const { return m_rank; }
    int ranks() const { return m_ranks; }
    // This rank's share of its machine's cores.
    int cores() const { return m_cores; }
    std::int64_t bytesSent() const { return m_bytesSent; }
    std::int64_t bytesReceived() const { return m_bytesReceived; }

    void send(int rank, Tag tag, QByteArray content = {});
    std::optional<RankMessage> receive();
    // Like receive(), but sleeps for a moment if there is nothing.
    std::optional<RankMessage> await();

    // On rank 0: shuts the others down and closes MPI. Returns false, with MPI still open, if
    // some rank has not answered after a few seconds.
    bool shutDownAll();
    // On another rank, after its Shutdown: answers, waits until all have, and closes MPI.
    void leave();
    // Ends every rank at once.
    [[noreturn]] void abort(int status);

private:
    struct Transfer;

    void close();

    int m_rank = 0;
    int m_ranks = 1;
    int m_cores = 1;
    std::atomic<std::int64_t> m_bytesSent = 0;
    std::atomic<std::int64_t> m_bytesReceived = 0;
    std::list<Transfer> m_outgoing;
    std::list<Transfer> m_incoming;
};

} // namespace glassplan

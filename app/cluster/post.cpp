#include "post.h"

#include "deadline.h"

#include <mpi.h>

#include <list>
#include <set>
#include <thread>

namespace glassplan {

namespace {

constexpr double secondsToAnswer = 3;

// A letter whose bytes MPI is still moving.
struct Parcel
{
    bool arrived()
    {
        int done = 0;
        MPI_Test(&request, &done, MPI_STATUS_IGNORE);
        return done != 0;
    }

    Letter letter;
    MPI_Request request = MPI_REQUEST_NULL;
};

} // namespace

struct Post::Transit
{
    std::list<Parcel> outgoing;
    std::list<Parcel> incoming;
};

Post::Post(int &argc, char **&argv)
    : m_transit(std::make_unique<Transit>())
{
    int provided = 0;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &m_rank);
    MPI_Comm_size(MPI_COMM_WORLD, &m_ranks);
    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    int neighbours = 1;
    MPI_Comm_size(machine, &neighbours);
    MPI_Comm_free(&machine);
    m_cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()) / neighbours);
}

Post::~Post() = default;

void Post::send(int rank, Subject subject, QByteArray content)
{
    m_bytesSent += content.size();
    Parcel &parcel = m_transit->outgoing.emplace_back(Parcel{{m_rank, subject, std::move(content)}});
    MPI_Isend(parcel.letter.content.constData(), static_cast<int>(parcel.letter.content.size()), MPI_BYTE, rank,
              static_cast<int>(subject), MPI_COMM_WORLD, &parcel.request);
}

std::optional<Letter> Post::receive()
{
    m_transit->outgoing.remove_if([](Parcel &parcel) { return parcel.arrived(); });
    std::list<Parcel> &incoming = m_transit->incoming;
    // Open MPI looks at the network only after a probe has failed, so one failure means nothing.
    for (int failures = 0; failures < 2;) {
        int found = 0;
        MPI_Message message = MPI_MESSAGE_NULL;
        MPI_Status status;
        MPI_Improbe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &found, &message, &status);
        failures += found == 0;
        if (found == 0)
            continue;
        int size = 0;
        MPI_Get_count(&status, MPI_BYTE, &size);
        Parcel &parcel = incoming.emplace_back(
            Parcel{{status.MPI_SOURCE, static_cast<Subject>(status.MPI_TAG), QByteArray(size, 0)}});
        MPI_Imrecv(parcel.letter.content.data(), size, MPI_BYTE, &message, &parcel.request);
    }
    std::set<int> stillSending;
    for (auto parcel = incoming.begin(); parcel != incoming.end(); ++parcel) {
        if (!stillSending.contains(parcel->letter.sender) && parcel->arrived()) {
            Letter letter = std::move(parcel->letter);
            incoming.erase(parcel);
            m_bytesReceived += letter.content.size();
            return letter;
        }
        stillSending.insert(parcel->letter.sender);
    }
    return std::nullopt;
}

std::optional<Letter> Post::await()
{
    std::optional<Letter> letter = receive();
    if (!letter)
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    return letter;
}

bool Post::dismissAll()
{
    for (int rank = 1; rank < m_ranks; ++rank)
        send(rank, Subject::Dismissal);
    const Deadline patience(secondsToAnswer, {});
    for (int present = m_ranks - 1; present > 0;) {
        const std::optional<Letter> letter = await();
        if (!letter && patience.passed())
            return false;
        present -= letter && letter->subject == Subject::Dismissal;
    }
    for (int rank = 1; rank < m_ranks; ++rank)
        send(rank, Subject::Dismissal);
    close();
    return true;
}

void Post::leave()
{
    send(0, Subject::Dismissal);
    // mpirun can crash or hang if one rank aborts while another is in MPI_Finalize, so that waits until all have
    // answered.
    for (std::optional<Letter> letter; !letter || letter->subject != Subject::Dismissal;)
        letter = await();
    close();
}

void Post::close()
{
    while (!m_transit->outgoing.empty())
        await();
    MPI_Finalize();
}

void Post::abort(int status)
{
    MPI_Abort(MPI_COMM_WORLD, status);
    std::_Exit(status);
}

} // namespace glassplan
